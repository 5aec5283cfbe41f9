models:
  - name: slot_unpromised_pieces
    description: >-
      What the SLS may expect within 30 days though no contract promises it then: arrears, recoveries, sales, receipts
      with no date, and adjustments. The LCR counts none of it.
