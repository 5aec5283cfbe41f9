models:
  - name: rec_expected_gaps
    description: >-
      One row for each column of each form, on each basis: the gaps, percentages and breaches of RBI's limits that
      follow from its printed totals.

unit_tests:
  - name: a_cumulative_breach
    description: >-
      The first week is 5 short of 100, within 10%. The second is 30 short, which makes 35 of 200, or 17.5%.
    model: rec_expected_gaps
    given:
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, ordinal: 1, bucket: 7d}
          - {statement: sls, ordinal: 2, bucket: 14d}
      - input: ref('stg_regulatory_limits')
        rows:
          - {statement: sls, bucket: 7d, is_cumulative: true, limit_pct: 10}
          - {statement: sls, bucket: 14d, is_cumulative: true, limit_pct: 10}
      - input: ref('ladder_cells')
        rows:
          - {statement: sls, basis: reported, currency: INR, bucket: 7d, line: total_outflows, amount: 100}
          - {statement: sls, basis: reported, currency: INR, bucket: 7d, line: total_inflows, amount: 95}
          - {statement: sls, basis: reported, currency: INR, bucket: 14d, line: total_outflows, amount: 100}
          - {statement: sls, basis: reported, currency: INR, bucket: 14d, line: total_inflows, amount: 70}
    expect:
      rows:
        - {bucket: 7d, mismatch: -5, cumulative_mismatch: -5, cumulative_mismatch_pct: -5, breaches: 0}
        - {bucket: 14d, mismatch: -30, cumulative_mismatch: -35, cumulative_mismatch_pct: -17.5, breaches: 1}
