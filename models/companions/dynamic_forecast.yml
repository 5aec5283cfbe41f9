models:
  - name: dynamic_forecast
    description: >-
      Each activity's balance, plan and run-off, for a later date to compare with what happened.
    data_tests:
      - grain:
          name: dynamic_forecast_grain
          arguments: {columns: [activity, bucket]}
