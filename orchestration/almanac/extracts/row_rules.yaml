# What a row's values must satisfy together. Each `condition` finds, among `rows`, those that break the rule.
# A rule that `needs` columns cannot be broken while all of them are blank, and is skipped if the files have none.

chart:
  rows: |
    select chart.*, heads.family, heads.lines, count(distinct heads.side) over (partition by pool) as sides_in_pool,
        bool_or(not coalesce(adjustment, false)) over (partition by pool) as has_main_account
    from files.chart left join files.heads on chart.head = heads.head
  rules:
    - problem: A guessed head has not been accepted
      column: head
      needs: guess
      condition: guess
      remedy: Review the guesses with `almanac accept BOOK`.
    - problem: A ledger account cannot be off the balance sheet
      column: head
      condition: family = 'off_balance_sheet'
      remedy: Leave contra accounts out with `skip:` in the trial balance's mapping, and list the items as positions.
    - problem: No form has that line on this side
      column: line
      needs: line
      condition: line is not null and not list_has_all(string_split(lines, ' '), string_split(line, ' '))
      remedy: The lines are listed in the regime's page under docs/rules.
    - problem: RBI allows no such haircut for this account
      column: hqla_haircut
      needs: hqla_haircut
      condition: >-
        hqla_haircut < case when head = 'corporate_bond' then 15 when head = 'listed_equity' then 50
        when head in ('unlisted_equity', 'subsidiary', 'redeemable_share', 'open_fund', 'venture_fund') then 100 end
      remedy: &haircuts >-
        Corporate paper takes at least 15, and Nifty or Sensex shares at least 50.
        Other shares and fund units are not liquid assets, so leave theirs blank.
    - problem: A pool mixes assets and liabilities
      column: pool
      needs: pool
      condition: pool is not null and sides_in_pool > 1
      remedy: Give all its accounts heads of one side.
    - problem: An adjustment account has nothing to follow
      column: adjustment
      needs: adjustment
      condition: adjustment and (pool is null or not has_main_account)
      remedy: Give it the pool of the accounts that it adjusts.

positions:
  rows: from contracts  # with the terms of contract_terms.yaml
  rules:
    - problem: gl_code is blank
      column: gl_code
      condition: gl_code is null and family is distinct from 'off_balance_sheet'
      remedy: Give the ledger account, or a head for what is off the balance sheet.
    - problem: A row's head differs from its account's
      column: head
      needs: head
      condition: gl_code is not null and head != own_head
      remedy: Give head only for what is off the balance sheet, with no gl_code.
    - problem: A contract has no date to be slotted by
      column: maturity_date
      condition: >-
        needs_dates and is_running and is_standard and maturity_date is null and defeasance_days is null and
        coalesce(repayment, '') != 'schedule' and not coalesce(is_amortising and instalment is not null, false) and
        not coalesce(side = 'outflow' and option_date > as_of, false)
      remedy: Give maturity_date, a schedule, or an instalment. A loan repayable on demand belongs under cash_credit.
    - problem: An instalment has no frequency
      column: frequency
      needs: repayment
      condition: >-
        is_amortising and is_running and frequency is null and (maturity_date is not null or instalment is not null)
      remedy: Give one, such as 1M, or set it under `constants:` in the file's mapping.
    - problem: Due dates cannot be worked out
      column: next_due_date
      needs: instalment
      condition: >-
        is_amortising and is_running and instalment is not null and next_due_date is null and maturity_date is null
      remedy: Give next_due_date or maturity_date.
    - problem: A loan is never repaid
      column: instalment
      needs: instalment
      condition: >-
        is_amortising and is_running and maturity_date is null and instalment < not_overdue * capitalised * case when repayment =
        'emi' and cycle_rate > 0 then cycle_rate * (case when day_count = 'ACT/360' then 365 / 360 else 1 end) / (1 -
        pow(1 + cycle_rate, -100 / cycle_years)) else cycle_years / 100 end
      remedy: The instalment does not clear it within 100 years. Correct it, or give maturity_date.
    - problem: The rate and the tenor compound beyond belief
      column: rate
      condition: >-
        is_running and (
            (repayment in ('emi', 'cumulative') and rate / 100 * (maturity_date - as_of) / 365 > 20)
            or capitalised > 1000
        )
      remedy: Check the rate, which is per cent a year, and maturity_date.
    - problem: Interest starts after it is due
      column: interest_from
      needs: interest_from
      condition: is_running and interest_from > as_of and interest_from > least(maturity_date, next_due_date)
      remedy: Correct interest_from, or the due dates.
    - problem: An instalment's interest cannot have a cycle of its own
      column: interest_frequency
      needs: interest_frequency
      condition: is_running and (repayment = 'emi' or is_flat) and frequency is not null and not is_same_cycle
      remedy: >-
        An EMI, or an instalment at a flat rate, includes its interest. Leave interest_frequency blank, or use
        equal_principal with a rate.
    - problem: An instalment's interest cannot have a date of its own
      column: next_interest_date
      needs: next_interest_date
      condition: >-
        is_running and (repayment = 'emi' or is_flat) and next_interest_date is not null
        and next_interest_date is distinct from next_due_date
      remedy: >-
        An EMI, or an instalment at a flat rate, includes its interest. Give this date as next_due_date, and
        principal_from if only interest is paid at first.
    - problem: A cumulative contract pays no interest before maturity
      column: interest_frequency
      needs: interest_frequency
      condition: is_running and repayment = 'cumulative' and not is_same_cycle
      remedy: Give how often it compounds as frequency. If its interest is paid out, make it a bullet.
    - problem: An interest date belongs to no cycle
      column: next_interest_date
      needs: next_interest_date
      condition: >-
        is_running and next_interest_date is not null and next_interest_date is distinct from maturity_date
        and (pays_at_end or (repayment = 'schedule' and coalesce(interest_frequency, frequency) is null))
      remedy: Give interest_frequency, or leave the date blank. A cumulative contract has none.
    - problem: This contract cannot capitalise interest
      column: capitalised_until
      needs: capitalised_until
      condition: is_running and capitalised_until > as_of and (pays_at_end or repayment = 'schedule' or is_flat)
      remedy: >-
        It takes a rate on the balance, and instalments or a bullet that pays interest. A schedule's rows say what is
        paid, and what compounds to maturity is cumulative.
    - problem: Interest is capitalised until maturity
      column: capitalised_until
      needs: capitalised_until
      condition: >-
        is_running and capitalised_until >= maturity_date and not (pays_at_end or repayment is not distinct from
        'schedule' or is_flat)
      remedy: Correct the date. If nothing is paid before maturity, set repayment to cumulative and leave it blank.
    - problem: More is outstanding than was lent at a flat rate
      column: original_amount
      needs: original_amount
      condition: is_running and is_flat and not_overdue > original_amount
      remedy: Check its unit, and that principal holds no unearned interest.
    - problem: Only instalments can be taken in advance
      column: advance_instalments
      needs: advance_instalments
      condition: advance_instalments > 0 and principal > 0 and coalesce(repayment, 'bullet') in ('bullet', 'cumulative')
      remedy: Set repayment to emi or equal_principal, or leave it blank.
    - problem: More is overdue than is outstanding
      column: overdue_principal
      needs: overdue_principal
      condition: overdue_principal > greatest(principal, 0)
      remedy: principal includes the overdue part. Correct one of them.
    - problem: Arrears have no date
      column: overdue_since
      needs: overdue_principal overdue_interest
      condition: >-
        side = 'inflow' and is_standard and overdue_since is null and coalesce(maturity_date > as_of, true) and
        principal >= 0 and (overdue_principal > 0 or overdue_interest > 0)
      remedy: >-
        Give overdue_since or days_overdue: their bucket depends on their age.
    - problem: Arrears start after the reporting date
      column: overdue_since
      needs: overdue_since
      condition: overdue_since > as_of
      remedy: Check the date, and that this file belongs to this reporting date.
    - problem: The maturity amount is below the principal
      column: maturity_amount
      needs: maturity_amount
      condition: pays_at_end and maturity_amount < not_overdue
      remedy: It includes the principal. Correct it, or leave it blank.
    - problem: Only an asset can be non-performing
      column: asset_class
      needs: asset_class
      condition: not is_standard and (side = 'outflow' or family = 'off_balance_sheet')
      remedy: Leave asset_class blank, or correct the account's head.
    - problem: Nothing off the balance sheet is in arrears
      column: overdue_since
      needs: overdue_principal overdue_interest
      condition: >-
        family = 'off_balance_sheet' and greatest(overdue_principal, overdue_interest) > 0
        and (needs_estimate or coalesce(maturity_date > as_of, true))
      remedy: >-
        Give an unsettled payment a row of its own, with the day it fell due as maturity_date. A guarantee that has
        devolved is a loan.
    - problem: A provision exceeds the asset it covers
      column: provision
      needs: provision
      condition: >-
        provision > 0 and (side = 'outflow' or family = 'off_balance_sheet' or provision > greatest(principal,
        carrying_amount) or principal <= 0)
      remedy: Correct it. Only an asset on the balance sheet carries one.
    - problem: A margin cannot be netted
      column: margin
      needs: margin
      condition: margin > 0 and (family != 'off_balance_sheet' or margin > principal)
      remedy: It goes with an item off the balance sheet, and is at most its amount.
    - problem: More is encumbered than is held
      column: encumbered
      needs: encumbered
      condition: encumbered > greatest(principal, market_value, 0)
      remedy: encumbered is an amount, at most the holding. Correct it.
    - problem: A currency has no closing rate
      column: currency
      needs: currency
      condition: is_foreign and coalesce(fx_rate, closing_rate) is null
      remedy: Add it to fx_rates.csv in this date's folder, or give fx_rate on the row.
    - problem: A contract cannot go in that currency's statement
      column: statement_currency
      needs: statement_currency
      condition: statement_currency != 'INR' and statement_currency != coalesce(currency, 'INR')
      remedy: Use INR, or the contract's own currency.
    - problem: No form has that line on this side
      column: line
      needs: line
      condition: line is not null and not list_has_all(string_split(lines, ' '), string_split(line, ' '))
      remedy: The lines are listed in the regime's page under docs/rules.
    - problem: A contingent item has no estimate
      column: head
      condition: >-
        needs_estimate and not list_bool_or(list_transform((select coalesce(list(estimates), []) from
        extracts.estimates), lambda e: e.statement = 'sls' and e.terms is not null and e.scope != 'overdue' and
        e.gl_code is null and coalesce(e.head, own_head) = own_head and (e.product is null or e.product is not
        distinct from product) and (e.up_to is null or principal * coalesce(fx_rate, closing_rate, 1) <= e.up_to)) ||
        [false])
      remedy: Say how much will be called and when, under `assumptions:` or `behaviour:`.
    - problem: RBI allows no such haircut for this head
      column: hqla_haircut
      needs: hqla_haircut
      condition: >-
        hqla_haircut < case when own_head = 'corporate_bond' then 15 when own_head = 'listed_equity' then 50
        when own_head in ('unlisted_equity', 'subsidiary', 'redeemable_share', 'open_fund', 'venture_fund') then 100 end
      remedy: *haircuts

schedules:
  rows: |
    select schedules.*, positions.id is not null as has_position, positions.repayment, settings.as_of
    from files.schedules
    cross join extracts.settings
    left join extracts.positions on schedules.id = positions.id
    where schedules.due_date > settings.as_of and positions.repayment is distinct from 'schedule'
        and schedules.id not in (select id from files.filtered_ids)
  rules:
    - problem: A schedule has no contract
      column: id
      condition: not has_position
      remedy: Add the contract to the positions, or remove its rows.
    - problem: A contract has a schedule but does not say so
      column: id
      condition: has_position and repayment is null
      remedy: Set its repayment to schedule, or remove its rows.
    - problem: A schedule is ignored
      column: id
      condition: repayment is not null
      remedy: The contract's own repayment is used. Set that to schedule to use these rows.
      is_warning: true

differences:
  rows: |
    select differences.*, settings.difference_cap, sum(abs(amount)) over () as declared, chart.gl_code is not null as
            is_mapped
    from files.differences cross join extracts.settings left join extracts.chart on differences.gl_code =
            chart.gl_code
  rules:
    - problem: Declared differences add up to more than their cap
      column: amount
      condition: declared > difference_cap
      remedy: Find the cause, or raise difference_cap in almanac.yaml.
    - problem: A difference is declared on an unknown account
      column: gl_code
      condition: not is_mapped
      remedy: Use the account's code in the trial balance.

footnotes:
  rows: |
    select footnotes.*, buckets.bucket is not null as has_bucket
    from files.footnotes left join files.buckets using (statement, bucket)
  rules:
    - problem: The statement has no such bucket
      column: bucket
      condition: bucket is not null and not has_bucket
      remedy: Name it as limits.csv does, such as 14d, or leave it blank for all.

plan:
  rows: |
    select plan.*, as_of, line in (select line from files.plan_lines) as is_known,
        (select count(*) > 0 from files.plan_lines) as has_statement
    from files.plan, extracts.settings
  rules:
    - problem: This regime has no dynamic statement
      column: line
      condition: not has_statement
      remedy: Nothing uses a plan. Remove the file.
    - problem: The dynamic statement has no such line
      column: line
      condition: has_statement and not is_known
      remedy: Use disbursements, investments, deposits, borrowings, capital, expenses, income, or a row of the form.
    - problem: A planned period ends before it starts
      column: until
      condition: until < date
      remedy: Correct one of the dates, or leave until blank for a single day.
    - problem: A planned amount is negative
      column: amount
      condition: amount < 0 and line in ('disbursements', 'expenses', 'income')
      remedy: Write it without a sign. Its line says which way it flows.
    - problem: A planned amount lies in the past
      column: date
      condition: date <= as_of
      remedy: Only its days after the reporting date are counted.
      is_warning: true

yield_curve:
  rows: |
    select yield_curve.*, row_number() over (partition by ends_on order by row_key) > 1 and ends_on is not null
        and tenor != first(tenor) over (partition by ends_on order by row_key) as is_repeated,
        max(rate) over () as highest
    from files.yield_curve, extracts.settings, (
        select try(as_of + cast(replace(replace(replace(tenor, 'y', ' yr'), 'd', ' d'), 'm', ' mon') as interval)) as ends_on
    )
  rules: &curve
    - &tenor
      problem: Not a tenor
      column: tenor
      condition: not regexp_full_match(tenor, '[1-9][0-9]{0,2}[dm]|[1-9][0-9]?y')
      remedy: Write it as 7d, 3m or 10y.
    - &repeated
      problem: Two tenors end on the same day
      column: tenor
      condition: is_repeated
      remedy: Keep one.
    - &fractions
      problem: A curve's rates look like fractions
      column: rate
      condition: rate > 0 and highest < 0.3
      remedy: Rates are per cent a year. Write 7 for 7%.

funding_curve:
  rows: |
    select funding_curve.*, row_number() over (partition by ends_on order by row_key) > 1 and ends_on is not null
        and tenor != first(tenor) over (partition by ends_on order by row_key) as is_repeated,
        max(rate) over () as highest
    from files.funding_curve, extracts.settings, (
        select try(as_of + cast(replace(replace(replace(tenor, 'y', ' yr'), 'd', ' d'), 'm', ' mon') as interval)) as ends_on
    )
  rules: *curve

curve_history:
  rows: |
    select curve_history.*, row_number() over (partition by date, ends_on order by row_key) > 1 and ends_on is not null
        and tenor != first(tenor) over (partition by date, ends_on order by row_key) as is_repeated,
        count(*) over (partition by date) < count(distinct tenor) over () as lacks_a_tenor, max(rate) over () as highest
    from files.curve_history, extracts.settings, (
        select try(as_of + cast(replace(replace(replace(tenor, 'y', ' yr'), 'd', ' d'), 'm', ' mon') as interval)) as ends_on
    )
  rules:
    - *tenor
    - *repeated
    - *fractions
    - problem: A past curve lacks a tenor that others have
      column: date
      condition: lacks_a_tenor
      remedy: Give every date the same tenors.
