models:
  - name: alco_reverse_stress
    description: >-
      The fall in collections that would break each limit.
