models:
  - name: lcr_limit
    description: The LCR against RBI's minimum, on exact amounts. It has no row for a lender that no minimum binds.
