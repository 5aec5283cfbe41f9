models:
  - name: bridge
    description: >-
      The named items from the balance sheet to each side of each form. None is a balancing figure.
