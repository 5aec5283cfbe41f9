include: {co-operative-bank: 1}
settings: |
  entity: Example Urban Co-operative Bank Limited
