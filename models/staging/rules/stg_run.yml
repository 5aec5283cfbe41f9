models:
  - name: stg_run
    description: >-
      One row: the reporting date, the book's settings that hold one value, and what its regime says on that date.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: as_of
        data_type: date
        description: "The reporting date. It picks the rules, and every term runs from it."
      - {name: entity, data_type: varchar, description: "The lender's name, as the returns print it."}
      - {name: regime, data_type: varchar, description: "The set of Directions, as the settings name it."}
      - name: unit
        data_type: varchar
        description: "What the documents print amounts in: `crore`, `lakh`, `thousand` or `rupee`."
      - name: lock_in
        data_type: varchar
        description: The term from its start after which a term deposit may be withdrawn.
      - name: elections
        data_type: varchar
        description: The lender's choices that the date's rules offer. Spaces separate them.
      - name: tolerance
        data_type: "decimal(18, 2)"
        description: Rupees allowed between an account and its contracts.
      - name: difference_cap
        data_type: "decimal(18, 2)"
        description: Rupees that the declared differences may add up to.
      - name: significant_pct
        data_type: "decimal(9, 4)"
        description: The per cent of total liabilities above which a counterparty or instrument is disclosed.
      - name: operating_cost_pct
        data_type: "decimal(9, 4)"
        description: "Operating cost in the benchmark lending rate, in per cent a year."
      - name: liquidity_premium_pct
        data_type: "decimal(9, 4)"
        description: "The premium for liquidity in pricing, in per cent a year."
      - name: institutional_setup
        data_type: varchar
        description: "The lender's words on how it manages liquidity risk, for the disclosure."
      - name: lcr_discussion
        data_type: varchar
        description: "The lender's words on its LCR, for the note to the accounts."
      - name: benchmark_tenor
        data_type: varchar
        description: The term at which the funding curve gives the marginal cost of funds.
      - name: layer
        data_type: varchar
        description: "An NBFC's layer under scale-based regulation, if the settings give it."
      - name: takes_deposits
        data_type: boolean
        description: "Whether an NBFC takes public deposits. If it is null, the ledger says."
      - name: core_investment_company
        data_type: boolean
        description: "Whether an NBFC is one, and so is exempt from the LCR."
      - name: deposits_callable
        data_type: boolean
        description: Whether deposits past their lock-in must be repaid on request. Null if not stated.
      - name: assets_crore
        data_type: double
        description: "An NBFC's total assets in crore, if the settings give them."
      - {name: lender, data_type: varchar, description: The kind of lender that it governs.}
      - {name: source, data_type: varchar, description: The text that its citations refer to.}
      - name: has_currency_statements
        data_type: boolean
        description: Whether each foreign currency has a form of its own.
      - name: marked_to_market
        data_type: varchar
        description: Holdings with any of these tags or heads are shown at market value. Spaces separate them.
      - {name: marked_citation, data_type: varchar, description: Where the text asks for market values.}
      - {name: estimates_citation, data_type: varchar, description: Where the text admits a study of behaviour.}
      - name: wholesale_above
        data_type: integer
        description: "Rupees above which a term deposit is wholesale, and keeps its dates. Empty if none is."
      - {name: may_raise_wholesale, data_type: boolean, description: Whether the board may set a higher size.}
      - name: is_interbank_wholesale
        data_type: boolean
        description: Whether another bank's deposit is wholesale at any size.
      - {name: wholesale_citation, data_type: varchar, description: Where the text defines wholesale deposits.}
      - name: has_portal_rows
        data_type: boolean
        description: Whether its forms have the portal's rows too, which ask who lent and how a contract pays.

unit_tests:
  - name: the_regime_as_it_stood
    description: "The size of a wholesale deposit rose on 1 October, so 30 September has the earlier one."
    model: stg_run
    given:
      - input: source('extracts', 'settings')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'regimes')
        rows:
          - {regime: r, wholesale_above: 15, valid_to: 2026-09-30}
          - {regime: r, wholesale_above: 30, valid_from: 2026-10-01}
          - {regime: other, wholesale_above: 1}
    expect:
      rows:
        - {regime: r, wholesale_above: 15}
