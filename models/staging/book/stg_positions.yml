models:
  - name: stg_positions
    description: >-
      One row per contract, with all that a rule can ask of it. Amounts are the lender's own share, in `currency`.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The row's file and its place there. It identifies the contract within this reporting date.
      - name: id
        data_type: varchar
        description: The lender's own number for the contract.
      - name: cohort_id
        data_type: ubigint
        description: >-
          Shared by the contracts that every rule treats alike. A hash of the columns in the macro cohort_keys.
      - name: as_of
        data_type: date
        description: The reporting date.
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
      - name: scale
        data_type: double
        description: >-
          The lender's share times any conversion to rupees. The amounts here have it applied, and schedule rows do not.
      - name: ledger_amount
        data_type: decimal(18, 2)
        description: What the ledger should hold for it, always in rupees.
      - name: carrying_amount
        data_type: decimal(18, 2)
        description: Its book value. The principal before any margin, unless the file gives another.
      - name: principal
        data_type: decimal(18, 2)
        description: Outstanding with its arrears, less any margin held. Positive on the head's own side.
      - name: principal_overdue
        data_type: decimal(18, 2)
        description: The part of the principal that is in arrears. All of it, once matured.
      - name: principal_minimum
        data_type: decimal(18, 2)
        description: The part of the principal that must stay as a minimum balance.
      - name: principal_remaining
        data_type: decimal(18, 2)
        description: The principal that is neither in arrears nor a minimum balance.
      - name: interest_overdue
        data_type: decimal(18, 2)
        description: Interest in arrears, with all that a matured contract had earned.
      - name: overdue_principal
        data_type: decimal(18, 2)
        description: Arrears of principal as the file states them. Rules use principal_overdue.
      - name: overdue_interest
        data_type: decimal(18, 2)
        description: Arrears of interest as the file states them. Rules use interest_overdue.
      - name: arrears_since
        data_type: date
        description: The oldest unpaid due date, which may be the maturity.
      - name: is_matured
        data_type: boolean
        description: Its maturity is on or before the reporting date, and it is still on the books.
      - name: accrued_interest
        data_type: decimal(18, 2)
        description: Interest earned by the reporting date and not yet due.
      - name: maturity_amount
        data_type: decimal(18, 2)
        description: Principal and interest together, where all is paid at maturity.
      - name: original_amount
        data_type: double
        description: The amount first lent.
      - name: instalment
        data_type: double
        description: >-
          The EMI, or the principal part of an equal-principal instalment. Null for the level amount that clears it.
      - name: provision
        data_type: decimal(18, 2)
        description: Held against this asset, as a positive amount.
      - name: market_value
        data_type: decimal(18, 2)
        description: What the lender's share would sell for.
      - name: encumbered
        data_type: decimal(18, 2)
        description: The amount that is pledged.
      - name: devolved
        data_type: decimal(18, 2)
        description: What has been called of a guarantee or letter of credit, as the file states it, unscaled.
      - name: rate
        data_type: double
        description: Per cent a year on the reducing balance. Null for a leg that pays no interest.
      - name: flat_rate
        data_type: double
        description: Per cent a year on the amount first lent, as the file states it.
      - name: flat_interest
        data_type: double
        description: A year's interest, where an equal-principal loan charges it on the amount first lent.
      - name: notional_rate
        data_type: double
        description: >-
          Per cent a year of what underlies an FRA, a future or an option. It values the leg and pays nothing.
      - name: own_rate
        data_type: double
        description: What it earns in a year, as a fraction. Paper sold at a discount earns what its price implies.
      - name: rate_type
        data_type: varchar
        description: fixed or floating, as the file states it. Null means fixed.
      - name: day_count
        data_type: varchar
        description: How days become years of interest, among ACT/365, ACT/360, 30/360 and ACT/ACT.
      - name: repayment
        data_type: varchar
        description: How principal comes back, among bullet, emi, equal_principal, cumulative and schedule.
      - name: frequency
        data_type: varchar
        description: The time between due dates, such as 1m or 2w. Null if all is paid at maturity.
      - name: interest_frequency
        data_type: varchar
        description: The time between interest dates, where interest has a cycle of its own.
      - name: advance_instalments
        data_type: integer
        description: How many instalments were taken at disbursement.
      - name: due_day
        data_type: integer
        description: The day of the month on which instalments fall, from 1 to 31.
      - name: start_date
        data_type: date
        description: When it was disbursed, issued or placed.
      - name: next_due_date
        data_type: date
        description: The due date from which its calendar is counted.
      - name: next_interest_date
        data_type: date
        description: The date from which interest's own calendar is counted.
      - name: principal_from
        data_type: date
        description: Due dates before this one pay interest only.
      - name: interest_from
        data_type: date
        description: The start of the first period of interest that is still unpaid.
      - name: capitalised_until
        data_type: date
        description: Up to this date nothing is paid, and interest is added to the balance.
      - name: maturity_date
        data_type: date
        description: The last due date. A leg off the balance sheet that is past it settles on day 1.
      - name: option_date
        data_type: date
        description: A liability's next call or put. Null unless it lies between the reporting date and the maturity.
      - name: reprices_on
        data_type: date
        description: The day on which its rate resets, or its lock-in ends. Null if it has neither.
      - name: counterparty
        data_type: varchar
        description: Who is on the other side, as the lender names them.
      - name: counterparty_type
        data_type: varchar
        description: The lender's label for them, such as bank.
      - name: counterparty_group
        data_type: varchar
        description: The connected counterparties that count as one in funding concentration.

unit_tests:
  - name: age_repricing_pledges_and_size
    description: >-
      Arrears from 31 August are a month old on 30 September. A reset on 8 October misses the bucket that ends on the
      7th. A deposit from 5 July leaves its 3 months' lock-in on 5 October, and its 600 are within the ceiling of 1,000
      but not that of 500. A bond of 200 with 50 pledged is a quarter pledged, and still a liquid asset.
    model: stg_positions
    given:
      - input: ref('stg_cutoffs')
        rows:
          - {repricing_ends: "[2026-10-07, 2026-10-31]", lock_in_months: 3, lock_in_days: 0, deposit_ceilings: "[500, 1000]"}
      - input: ref('stg_split_holdings')
        rows:
          - {id: late, as_of: 2026-09-30, arrears_since: 2026-08-31}
          - {id: floating, rate_type: floating, next_reset_date: 2026-10-08}
          - {id: deposit, head: term_deposit, has_lock_in: true, start_date: 2026-07-05, ledger_amount: 600}
          - {id: bond, family: investments, principal: 200, principal_minimum: 0, encumbered: 50, hqla_haircut: 15}
    expect:
      format: csv
      rows: |
        id,months_overdue,reprices_by,size_ceiling,pledged_share,liquidity
        late,1,,,,
        floating,,2026-10-31,,,
        deposit,,2026-10-07,1000,,
        bond,,,,0.25,hqla
