models:
  - name: stg_swapped_legs
    description: >-
      One row per foreign leg that names no statement, and may cover a contract that is in the rupee statement.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: stg_swapped_legs_grain
          arguments: {columns: [position_key]}
    columns:
      - name: position_key
        data_type: bigint
        description: The leg, as in stg_positions.
      - name: id
        data_type: varchar
        description: The lender's own number for the leg.
      - name: amount
        data_type: double
        description: The lender's share of it, in rupees at the closing rate.
      - name: is_in_rupees
        data_type: boolean
        description: >-
          It matures with such a contract and joins it in the rupee statement, or the rupee leg would count the contract
          twice. The others draw a warning.

unit_tests:
  - name: a_leg_follows_the_borrowing_that_it_covers
    description: >-
      Of 150 dollars borrowed and shown in rupees, 100 mature with a leg of 100, which joins them at 100 x 80 = 8,000.
      The other 50 may be covered by the leg of another date, which is listed for a warning at 50 x 80 = 4,000.
    model: stg_swapped_legs
    given:
      - input: ref('stg_run')
        rows:
          - {has_currency_statements: true}
      - input: source('extracts', 'positions')
        rows:
          - {id: a, gl_code: g, currency: USD, statement_currency: INR, principal: 100, maturity_date: 2028-03-31}
          - {id: b, gl_code: g, currency: USD, statement_currency: INR, principal: 50, maturity_date: 2029-03-31}
          - {id: matched, head: fx_receive, currency: USD, principal: 100, maturity_date: 2028-03-31}
          - {id: unmatched, head: fx_receive, currency: USD, principal: 50, maturity_date: 2029-06-30}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: g, head: term_borrowing}
      - input: ref('stg_heads')
        rows:
          - {head: term_borrowing, side: outflow, family: funding}
          - {head: fx_receive, side: inflow, family: off_balance_sheet}
      - input: source('extracts', 'fx_rates')
        rows:
          - {currency: USD, rate: 80}
    expect:
      rows:
        - {id: matched, amount: 8000, is_in_rupees: true}
        - {id: unmatched, amount: 4000, is_in_rupees: false}
