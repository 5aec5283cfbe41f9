models:
  - name: stg_curves
    description: One row per point of a curve.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: curve
        data_type: varchar
        description: >-
          `yield` for zero-coupon rates, `funding` for what new funds cost, `history` for past yield curves.
      - name: date
        data_type: date
        description: The day of a past yield curve. Null for the other two, which are the reporting date's.
      - name: tenor
        data_type: varchar
        description: The time to the point, such as 3m or 10y.
      - name: rate
        data_type: double
        description: Per cent a year, compounded yearly.
