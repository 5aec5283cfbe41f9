models:
  - name: rec_cells
    description: >-
      Each cell against its slots or the cells that it is made of, and each of RBI's limits against the cells.
