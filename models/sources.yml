# Their columns are described where they are defined. See extracts/descriptions.py.
sources:
  - name: extracts
    description: The reporting date's files and settings, typed and checked by the ingest step.
    tables:
      - name: chart
        description: Each ledger account's head, with ranges and patterns resolved.
      - name: trial_balance
        description: The ledger's balances, debits positive.
      - name: positions
        description: One row per contract, from every positions file.
      - name: schedules
        description: The instalments of contracts that have their own schedule.
      - name: fx_rates
        description: Closing rates, in rupees per unit.
      - name: requirements
        description: The CRR, SLR and section 45-IB holdings required.
      - name: footnotes
        description: How the lender will finance a gap that breaches a limit.
      - name: differences
        description: Differences between an account and its contracts that the lender has declared.
      - name: settings
        description: The reporting date, and the book's settings that hold one value.
      - name: estimates
        description: The lender's assumptions and behavioural estimates, in order of precedence.
      - name: board_limits
        description: The board's limits, one row per bucket.
      - name: notices
        description: What the ingest step found legal but suspect.
      - name: plan
        description: The lender's plan of new business and expenses.
      - name: yield_curve
        description: Zero-coupon rates by tenor.
      - name: funding_curve
        description: What new funds cost, by tenor.
      - name: curve_history
        description: Past yield curves.
      - name: indicators
        description: What the market says of the lender.
      - name: seasonality
        description: Each planned line's weight in each month.
      - name: scenarios
        description: The committee's stress scenarios, after one with no shock.
      - name: contingency
        description: The sources of the contingency funding plan.
      - name: assumed_rates
        description: Rates for balances that have no contract to give one.
      - name: risk_premiums
        description: Each product's premium over the benchmark lending rate.
      - name: metric_limits
        description: The board's limits on ratios.
