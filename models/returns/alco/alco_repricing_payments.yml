models:
  - name: alco_repricing_payments
    description: >-
      Each valued contract's payments up to its maturity or reset. A view, so they are never stored.
