models:
  - name: alco_freed_holdings
    description: >-
      By day for the first year, the cash from liquid holdings and statutory reserves beyond what the stock counts.
