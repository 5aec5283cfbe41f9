models:
  - name: slot_booked_gains
    description: >-
      How much of a pool's adjustment accounts its market values already contain, in rupees. A market value is a
      holding's whole worth, so this is not slotted again.
    data_tests:
      - grain:
          name: slot_booked_gains_grain
          arguments: {columns: [cohort_id]}
