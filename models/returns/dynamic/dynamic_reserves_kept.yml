models:
  - name: dynamic_reserves_kept
    description: >-
      The CRR and SLR holdings that the SLS frees as liabilities mature, but that the plan's renewals keep tied up.
      An amount is negative on the day that it is kept.
    data_tests:
      - grain:
          name: dynamic_reserves_kept_grain
          arguments: {columns: [line, head, statutory, falls_on]}
