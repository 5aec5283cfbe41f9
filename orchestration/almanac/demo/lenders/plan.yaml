files:
  plan:
    - {line: disbursements, date: 1d, until: 6m, amount: 95}
    - {line: deposits, date: 1d, until: 6m, amount: 9}
    - {line: borrowings, date: 10d, amount: 15}
    - {line: borrowings, date: 25d, amount: 12}
    - {line: borrowings, date: 4m, amount: 25}
    - {line: expenses, date: 1d, until: 6m, amount: 6}
settings: |

  seasonality:
    disbursements: {oct: 130, nov: 115, mar: 125}
