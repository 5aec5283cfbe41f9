# Read by `dagster dev` in this folder. `almanac serve` keeps its own instance inside the book.
telemetry:
  enabled: false
nux:
  enabled: false
