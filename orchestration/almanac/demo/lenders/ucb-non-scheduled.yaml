include: {co-operative-bank: 1}
settings: |
  entity: Example Nagari Sahakari Bank Limited
