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
