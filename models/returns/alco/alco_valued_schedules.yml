models:
  - name: alco_valued_schedules
    description: >-
      The valued contracts that have dated payments. One whose option is partly exercised has a row for each outcome,
      with its `share`.
