models:
  - name: stg_board_limits
    description: One row per limit of the board's on a gap, and bucket that it covers.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: The ladder whose gap is limited, sls or irs.
      - name: bucket
        data_type: varchar
        description: The time band, such as 14d.
      - name: against
        data_type: varchar
        description: What the gap is a share of, among outflows, assets, earning_assets and equity.
      - name: reference
        data_type: varchar
        description: The lender's reference to the decision that set it.
      - name: is_cumulative
        data_type: boolean
        description: The gap is summed over this bucket and all before it.
      - name: is_two_sided
        data_type: boolean
        description: A positive gap can breach it too.
      - name: limit_pct
        data_type: decimal(9, 4)
        description: The largest gap allowed, in per cent and without a sign.
      - name: warning_pct
        data_type: decimal(9, 4)
        description: The gap, in per cent, from which the return warns.
