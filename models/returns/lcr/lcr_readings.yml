models:
  - name: lcr_readings
    description: >-
      One row: the amounts that the LCR treats otherwise than the SLS, and the ratio if the deposits past their lock-in
      were callable.
