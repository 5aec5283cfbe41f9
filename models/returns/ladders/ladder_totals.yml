models:
  - name: ladder_totals
    description: >-
      Each bucket's totals, gap and running totals.
    data_tests:
      - grain:
          name: ladder_totals_grain
          arguments: {columns: [statement, basis, currency, bucket]}
      - holds:
          name: ladders_have_both_totals
          arguments:
            condition: total_outflows is not null and total_inflows is not null

unit_tests:
  - name: the_net_gap_runs_on
    description: Other products come off the gap before it is added up.
    model: ladder_totals
    given:
      - input: ref('ladder_lines')
        rows:
          - {bucket: 7d, bucket_ordinal: 1, line: total_outflows, amount: 10}
          - {bucket: 7d, bucket_ordinal: 1, line: total_inflows, amount: 4}
          - {bucket: 14d, bucket_ordinal: 2, line: total_outflows, amount: 5}
          - {bucket: 14d, bucket_ordinal: 2, line: total_inflows, amount: 20}
          - {bucket: 14d, bucket_ordinal: 2, line: total_other_products, amount: 2}
    expect:
      rows:
        - {bucket: 7d, mismatch: -6, cumulative_mismatch: -6, cumulative_outflows: 10}
        - {bucket: 14d, mismatch: 15, cumulative_mismatch: 7, cumulative_outflows: 15}
