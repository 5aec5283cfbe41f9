models:
  - name: alco_contract_values
    description: >-
      Each contract's present value, modified duration, average life and transfer rate.
