models:
  - name: ladder_overrides
    description: >-
      The rupees that each of the lender's estimates moves out of the buckets that an annex fixes.
    data_tests:
      - grain:
          name: ladder_overrides_grain
          arguments: {columns: [statement, estimate_id, head, citation]}
