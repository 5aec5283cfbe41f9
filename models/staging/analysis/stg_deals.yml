models:
  - name: stg_deals
    description: >-
      One row per deal that `what-if` has added to the positions, as its file states it. A run has none, and does not
      build it.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: gl_code
        data_type: varchar
        description: The account that is opened for its head. Null off the balance sheet.
      - name: head
        data_type: varchar
        description: The head that the deal names.
      - name: principal
        data_type: decimal(18, 2)
        description: Its whole principal, in its own currency.
      - name: carrying_amount
        data_type: decimal(18, 2)
        description: What the lender pays or receives for its own share, if that is not the principal.
      - name: share_pct
        data_type: double
        description: The lender's share of a co-lent deal, in per cent. Null for all of it.
      - name: currency
        data_type: varchar
        description: Its currency. Null for rupees.
      - name: fx_rate
        data_type: decimal(18, 10)
        description: Rupees per unit of its currency.
