models:
  - name: alco_expected_payments
    description: >-
      Each valued contract's payments up to its reset, weighted by the board's estimates of early exits and options.
