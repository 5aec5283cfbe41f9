models:
  - name: dynamic_forecast
    description: >-
      Each activity's balance, and its plan and run-off by day, for a later date to compare with what happened.
    data_tests:
      - grain:
          name: dynamic_forecast_grain
          arguments: {columns: [activity, falls_on]}
