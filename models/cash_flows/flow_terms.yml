models:
  - name: flow_terms
    description: >-
      One row per projection by formula, with its calendar.
