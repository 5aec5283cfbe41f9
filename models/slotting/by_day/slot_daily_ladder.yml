models:
  - name: slot_daily_ladder
    description: >-
      By day for the first year, in rupees: the SLS of every currency, and the flows as the LCR counts them
      (`is_contractual`). `days_if_closed` is the day if wholesale funding is not renewed. `freed_after` is the lag of a
      CRR or SLR holding behind the liabilities that it is kept for.
