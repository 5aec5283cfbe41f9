models:
  - name: ladder_rule_warnings
    description: >-
      Where the lender's assumptions, holdings or chart take a statement away from RBI's text.
