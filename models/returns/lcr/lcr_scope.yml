models:
  - name: lcr_scope
    description: >-
      One row: whether RBI's minimum binds this lender, or null if the settings do not say. Beside it, whether the
      ledger shows public deposits, or assets of the size from which it binds.
