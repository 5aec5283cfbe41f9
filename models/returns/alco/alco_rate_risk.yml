models:
  - name: alco_rate_risk
    description: >-
      Rate-sensitive amounts with their rupee duration and the part that reprices within a year.
