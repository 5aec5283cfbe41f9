models:
  - name: alco_valued_terms
    description: >-
      The valued contracts that have a closed form. One whose option is partly exercised has a row for each outcome,
      with its `share`.
