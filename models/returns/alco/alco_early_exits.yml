models:
  - name: alco_early_exits
    description: >-
      What a valued contract would pay if it were prepaid or withdrawn on each of its exit days, interest included.
