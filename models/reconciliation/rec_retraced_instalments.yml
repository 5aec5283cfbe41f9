models:
  - name: rec_retraced_instalments
    description: >-
      The sample's payments one by one, with the rounding allowed between the two routes.
