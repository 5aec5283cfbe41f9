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
    # Only its own layer may read a model, unless the model says that it is public.
    +access: private
    staging: {+group: staging}
    cash_flows: {+group: cash_flows}
    slotting: {+group: slotting}
    returns:
      ladders: {+group: ladders}
      dynamic: {+group: dynamic}
      lcr: {+group: lcr}
      disclosure: {+group: disclosure}
      alco: {+group: alco}
    reconciliation: {+group: reconciliation}
    analysis: {+group: analysis}
