models:
  - name: rec_bridge_items
    description: >-
      The named items from the balance sheet to each side of each form. None is a balancing figure.
