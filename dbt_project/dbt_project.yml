name: almanac
profile: almanac
require-dbt-version: [">=1.11.0", "<1.12.0"]

model-paths: ["../models"]
macro-paths: [macros]
test-paths: [data_tests]

flags:
  send_anonymous_usage_stats: false

query-comment: null

on-run-start:
  - "{{ date_functions() }} {{ interest_functions() }} {{ slotting_functions() }}"

models:
  almanac:
    +materialized: table
