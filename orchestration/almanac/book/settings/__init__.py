"""almanac.yaml, as typed and checked values."""
