"""Almanac. Its public surface is the command line and the files it reads and writes, not these modules."""

__version__ = "0.1.0"
