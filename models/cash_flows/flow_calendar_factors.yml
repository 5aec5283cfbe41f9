models:
  - name: flow_calendar_factors
    description: >-
      Running factors for each due date of each (calendar, day count, rate) whose periods differ in length. Contracts
      share them, so none is expanded into instalments.
    data_tests:
      - grain:
          name: flow_calendar_factors_grain
          arguments: {columns: [factor_id, n]}
