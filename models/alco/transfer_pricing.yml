models:
  - name: transfer_pricing
    description: >-
      The margin by product, split at the transfer rate.
    data_tests:
      - grain:
          name: transfer_pricing_grain
          arguments: {columns: [product, side]}
