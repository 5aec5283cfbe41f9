include: {finance-company: 1}
settings: |
  entity: Example Leasing and Finance Limited
