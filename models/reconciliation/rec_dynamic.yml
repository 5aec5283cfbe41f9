models:
  - name: rec_dynamic
    description: >-
      The dynamic statement's cumulative gap against the SLS's, with the plan.
