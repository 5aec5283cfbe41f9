models:
  - name: analysis_weights
    description: >-
      One row per group and contract that has a part in it, with the weight by which the group is shared.
