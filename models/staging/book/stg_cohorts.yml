models:
  - name: stg_cohorts
    description: >-
      One row per cohort, which is what a rule places: contracts that every rule treats alike, an account that is
      slotted from its balance, or a declared difference. Amounts are in `currency`.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: stg_cohorts_grain
          arguments: {columns: [cohort_id]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: Identifies the cohort within this reporting date.
      - name: origin
        data_type: varchar
        description: >-
          `contracts`; `ledger` for an account that has none; or an `adjustment` or declared `difference` that follows
          its pool's.
      - name: pool
        data_type: varchar
        description: The accounts with which it reconciles. Null off the balance sheet.
      - name: tags
        data_type: varchar
        description: The words that a rulebook row's heads and tags are matched against, with spaces between them.
      - name: traits
        data_type: varchar
        description: The head's traits in the rulebook, with spaces between them.
      - name: gl_code
        data_type: varchar
        description: The ledger account. Null off the balance sheet.
      - name: head
        data_type: varchar
        description: >-
          What the balance is, such as term_loan. It comes from the chart, or from a row off the balance sheet.
      - name: named_lines
        data_type: varchar
        description: The form rows that the lender chose in place of the head's own, with spaces between them.
      - name: product
        data_type: varchar
        description: The lender's own label, which an estimate can name.
      - name: currency
        data_type: varchar
        description: >-
          The statement that it is in, and the unit of its amounts. INR, unless the regime has one for each currency.
      - name: rupees_per_unit
        data_type: decimal(20, 10)
        description: Turns its amounts into rupees. 1 in the rupee statement.
      - name: timing
        data_type: varchar
        description: >-
          `dated` if its payments can be projected, `negative` if its balance is on the wrong side, else `undated`.
      - name: asset_class
        data_type: varchar
        description: standard, substandard, doubtful or loss, as the lender classed it.
      - name: months_overdue
        data_type: bigint
        description: Whole months since the oldest unpaid due date, up to 12. Null with no arrears.
      - name: is_floating
        data_type: boolean
        description: Its rate resets before maturity.
      - name: is_reset_unknown
        data_type: boolean
        description: It floats but has no next reset date, so it reprices at once.
      - name: reprices_by
        data_type: date
        description: The end of the IRS bucket in which it resets or can first be withdrawn. Null if it does neither.
      - name: sold_on
        data_type: date
        description: The day by which a holding in the trading book can be sold. Null outside that book.
      - name: has_option
        data_type: boolean
        description: A liability with a call or put between the reporting date and its maturity.
      - name: is_listed
        data_type: boolean
        description: Quoted on an exchange, as the row says or else as its head implies.
      - name: is_current
        data_type: boolean
        description: An investment in the trading book, or one that matures within a year.
      - name: is_marked
        data_type: boolean
        description: A security that the regime shows at market value.
      - name: is_over_7_years_old
        data_type: boolean
        description: One of the other liabilities that has been unpaid for over seven years.
      - name: statutory
        data_type: varchar
        description: The requirement that the holding serves, among crr, slr and 45ib.
      - name: instrument
        data_type: varchar
        description: The kind of rate derivative that a leg belongs to, among swap, fra, future, option and other.
      - name: size_ceiling
        data_type: decimal(18, 2)
        description: >-
          The lowest ceiling in rupees, of an estimate or of retail deposits, that the contract is within. Null above
          all.
      - name: hqla_haircut
        data_type: double
        description: Per cent off its value as a liquid asset. Null if it cannot be one, as with paper in default.
      - name: liquidity
        data_type: varchar
        description: >-
          For money and investments, `encumbered` if wholly pledged, else `hqla` if it counts as a liquid asset.
      - name: is_secured
        data_type: boolean
        description: >-
          A liability for which the lender has given security. In a regime with portal rows, null if that is not given.
      - name: lender_type
        data_type: varchar
        description: >-
          Who lent or subscribed: bank, mutual_fund, nbfc, insurer, pension_fund, retail, government, rbi, psu,
          related_party, corporate or other. Null if not given, outside funding, or in a regime with no portal rows.
      - name: pays
        data_type: varchar
        description: >-
          `instalments`, or a bullet whose interest is `on_a_cycle`, `compounded` or paid `at_maturity`. Only for dated
          advances, bonds, working capital borrowings and FX legs, in a regime with portal rows.
      - name: is_foreign
        data_type: boolean
        description: Contracted in a currency other than the rupee, whichever statement it is in.
      - name: netting_set
        data_type: varchar
        description: A derivative leg's counterparty in lower case, empty if unnamed. Null for anything else.
      - name: is_coupon_leg
        data_type: boolean
        description: A swap leg that pays interest.
      - name: pledged_share
        data_type: double
        description: >-
          The part that is pledged, from 0 to 1, of what is above any minimum balance. Null for loans and liabilities.
      - name: is_past_lock_in
        data_type: boolean
        description: A deposit that can be withdrawn by the end of the LCR's horizon.
      - name: family
        data_type: varchar
        description: The head's group, such as funding, advances or off_balance_sheet.
      - name: side
        data_type: varchar
        description: >-
          `inflow` for an asset or a receipt, `outflow` for a liability or a payment.
      - name: contracts
        data_type: bigint
        description: How many it holds. Null, like every amount but principal, unless its origin is `contracts`.
      - name: ledger_amount
        data_type: decimal(38, 2)
        description: What the ledger should hold for its contracts, always in rupees.
      - name: carrying_amount
        data_type: decimal(38, 2)
        description: The book value of its contracts.
      - name: principal
        data_type: decimal(38, 2)
        description: Outstanding with its arrears, or the account's balance. Positive on its own side.
      - name: principal_overdue
        data_type: decimal(38, 2)
        description: The part of the principal that is in arrears.
      - name: principal_minimum
        data_type: decimal(38, 2)
        description: The part of the principal that must stay as minimum balances.
      - name: interest_overdue
        data_type: decimal(38, 2)
        description: Interest in arrears, with all that matured contracts had earned.
      - name: accrued_overdue
        data_type: decimal(38, 2)
        description: The part of the interest in arrears that the ledger can have accrued.
      - name: accrued_dated
        data_type: decimal(38, 2)
        description: Interest accrued on contracts that still have payments to project.
      - name: provision
        data_type: decimal(38, 2)
        description: Held against its contracts. Null at market value, which is already net of depreciation.
      - name: provision_overdue
        data_type: double
        description: The part of the provision that covers arrears, pro rata.
      - name: revaluation
        data_type: decimal(38, 2)
        description: Market value less principal, gains positive. Null unless it is marked to market.
      - name: revaluation_overdue
        data_type: double
        description: The part of the revaluation that belongs to arrears, pro rata.

unit_tests:
  - name: an_account_counts_once
    description: >-
      The loans' 1,000 come from their contracts, so their account adds only its declared 7, and the other account of
      their pool nothing. The pool's fees are an adjustment of -20. Reserves have no contracts, and their credit of 300
      is 300 on their own side.
    model: stg_cohorts
    given:
      - input: ref('stg_run')
        rows:
          - {has_portal_rows: true}
      - input: ref('stg_contract_cohorts')
        rows:
          - {gl_code: loans, head: term_loan, principal: 1000, asset_class: doubtful, is_floating: true}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: loans, head: term_loan, pool: p, side: inflow, balance: 907, is_adjustment: false, declared_difference: 7}
          - {gl_code: more, head: term_loan, pool: p, side: inflow, balance: 100, is_adjustment: false}
          - {gl_code: fees, head: term_loan, pool: p, side: inflow, balance: -20, is_adjustment: true}
          - {gl_code: own, head: reserves, pool: q, side: outflow, balance: -300, is_adjustment: false}
      - input: ref('stg_heads')
        rows:
          - {head: term_loan, family: advances}
          - {head: reserves, family: own_funds}
    expect:
      rows:
        - {gl_code: loans, origin: contracts, principal: 1000, tags: term_loan advances inflow doubtful npa floating}
        - {gl_code: loans, origin: difference, principal: 7, tags: term_loan advances inflow standard adjustment}
        - {gl_code: fees, origin: adjustment, principal: -20, tags: term_loan advances inflow standard adjustment}
        - {gl_code: own, origin: ledger, principal: 300, tags: reserves own_funds outflow standard}
