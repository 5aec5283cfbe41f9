models:
  - name: alco_transfer_pricing
    description: >-
      The margin by product, split at the transfer rate.
    data_tests:
      - grain:
          name: alco_transfer_pricing_grain
          arguments: {columns: [product, side]}
