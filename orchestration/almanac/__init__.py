"""Almanac. Its public surface is the command line and the files it reads and writes, not these modules."""

import gc

__version__ = "0.3.0"

# Importing Dagster, dbt and Great Expectations makes millions of objects and next to no garbage. This is here, so that
# the processes which Dagster starts have it too.
gc.set_threshold(200_000, 50)
