# What reconciles and may still be wrong. Each `condition` finds, among `rows`, those in doubt, and each is named by its
# `key` and its value of `column`, or by what is `shown`. `stake` is the amount in doubt, in the row's own units, and `of`
# says of what. The rows are read only if some file has the column that they `need`. A doubt that `needs` columns
# cannot arise while all of them are blank, and is skipped if the files have none.

contracts:
  kind: positions
  needs: principal
  key: id
  noun: contract
  stake: principal
  of: principal
  rows: from contracts where own_head is not null  # with the terms of contract_terms.yaml
  doubts:
    - problem: A dated contract is under a head that ignores dates
      column: gl_code
      shown: >-
        'account ' || gl_code || ' under ' || own_head
      condition: >-
        ignores_dates and (is_running or (family = 'own_funds' and principal > 0))
        and not (family = 'investments' and defeasance_days is not null) and case
            when is_scheduled or (is_amortising and instalment is not null) then true
            when is_amortising then maturity_date is not null
            when own_head in ('working_capital_borrowing', 'cash_credit') then maturity_date > as_of + 400
            when own_head = 'call_money' then maturity_date > as_of + 14
            when own_head in ('venture_fund', 'advance_income', 'bills_payable')
                then maturity_date is not null and rate > 0
            else coalesce(maturity_date, option_date) is not null
        end
      remedy: The SLS places it by its head, whatever its dates. Check the account's head in the chart.
    - problem: A contract with a rate is under a head that the IRS takes as non-sensitive
      column: gl_code
      needs: rate
      shown: >-
        'account ' || gl_code || ' under ' || own_head
      condition: >-
        is_insensitive and family in ('other_liabilities', 'other_assets') and not ignores_dates and rate > 0
        and is_running and is_standard
        and (maturity_date is not null or is_scheduled or is_amortising)
      remedy: If it is a loan, a deposit or a borrowing, give its account that head in the chart.
    - problem: A loan has no rate
      column: rate
      condition: >-
        rate is null and is_running and is_standard and maturity_amount is null and case
            when is_scheduled then has_no_interest_rows and is_lent
            when own_head = 'perpetual_debt' and maturity_date is null then false
            when is_amortising or frequency is not null or has_interest_cycle then true
            else is_lent and maturity_date is not null and coalesce(carrying_amount >= principal, true)
        end
      remedy: No interest is projected. Give rate, or 0 if it is interest-free.
    - problem: The coupons of perpetual debt are not projected
      column: frequency
      condition: >-
        own_head = 'perpetual_debt' and is_running and maturity_date is null and not is_scheduled
        and rate is distinct from 0 and (
            rate is null or pays_at_end or coalesce(option_date, next_interest_date, next_due_date, start_date) is null
        )
      remedy: Give rate, frequency and next_due_date, or a rate of 0 if it pays none.
    - problem: A schedule gives interest only for the past
      column: repayment
      needs: repayment
      condition: is_scheduled and has_only_past_interest and is_running and is_standard and rate is distinct from 0
      remedy: >-
        No interest is projected. Give it on the rows still to come, or remove the past rows so that it follows the rate.
    - problem: A last payment is over three instalments
      column: instalment
      needs: instalment
      condition: >-
        is_running and is_standard and counts_instalments is not true and last_principal > 3 * instalment
        and last_principal > not_overdue / 20
      stake: last_principal
      remedy: >-
        The instalment does not clear the loan, so about this much falls due on maturity_date. Unless a balloon was agreed,
        check that the date is the current one, and check instalment and frequency.
    - problem: Interest before a late first instalment is not projected
      column: next_due_date
      needs: next_due_date
      condition: >-
        days_unearned > 31 and interest_from is null and rate > 0 and is_running and is_standard and not pays_at_end
        and family != 'off_balance_sheet' and (not is_scheduled or has_no_interest_rows)
        and coalesce(next_due_date <= maturity_date, true)
        and (not has_interest_cycle or repayment = 'emi' or flat_rate > 0)
        and is_moratorium_running is not true
      stake: earning * yearly_rate * days_unearned / 365
      of: interest
      remedy: >-
        Interest starts one cycle before that date. Give interest_from if it is owed from earlier, capitalised_until if
        it is added to the balance, or principal_from if it is paid meanwhile.
    - problem: Interest earned before the reporting date is not projected
      column: start_date
      needs: start_date
      condition: >-
        as_of - start_date > 31 and pays_at_end and is_lent and rate > 0 and is_running and is_standard
        and maturity_date is not null and interest_from is null and accrued_interest is null and maturity_amount is null
        and coalesce(carrying_amount >= principal, true)
      stake: not_overdue * yearly_rate * (as_of - start_date) / 365
      of: interest
      remedy: >-
        All its interest is paid at maturity. Give interest_from, accrued_interest or maturity_amount, or a frequency
        if interest is paid on the way.
    - problem: A tenure probably counts instalments
      column: tenure
      needs: tenure
      condition: counts_instalments and principal > 0
      remedy: >-
        A bare tenure is read as months. Write it with its unit, such as 52W or 24M, or give maturity_date or
        instalments_left.
    - problem: A tenure probably counts days
      column: tenure
      needs: tenure
      condition: >-
        is_dated_by_tenure and not is_amortising and principal > 0
        and (
            (tenure_count > 36 and is_short)
            or (tenure_count > 120 and (tenure_count % 12 != 0 or own_head in ('term_deposit', 'bank_deposit')))
        )
      remedy: A bare tenure is read as months. Write it with its unit, such as 91D or 48M, or give maturity_date.
    - problem: A maturity ignores the instalments taken in advance
      column: maturity_date
      needs: advance_instalments
      condition: >-
        advance_instalments > 0 and days_short_of_tenure = 0 and is_amortising and is_running and instalment is null
      remedy: It is a whole tenure after start_date. Give the last instalment's date, or leave it blank.
    - problem: An interest cycle is ignored
      column: interest_frequency
      needs: interest_frequency next_interest_date
      condition: is_scheduled and has_interest_cycle and not has_no_interest_rows and is_running
      remedy: The schedule states its interest, and that is used. Leave its interest blank to have it projected.
    - problem: A contract is past maturity but not marked overdue
      column: maturity_date
      condition: >-
        maturity_date < as_of and not_overdue > 0 and is_standard and counts_instalments is not true
        and family != 'off_balance_sheet' and (needs_dates or own_head = 'cash_credit')
        and (overdue_since is null or overdue_principal > 0 or next_due_date > as_of)
      stake: not_overdue
      remedy: >-
        Its whole balance is slotted as overdue since that date. If it was renewed or extended, give the current
        maturity_date. Otherwise give overdue_principal and overdue_since.
    - problem: A line or commitment is past its date and is left out
      column: maturity_date
      condition: lapses and maturity_date <= as_of and principal > 0
      remedy: If it still stands, give the day on which it is expected to be drawn.
    - problem: A loan that was to be disbursed earlier is still counted as an inflow
      column: interest_from
      needs: interest_from
      condition: own_head = 'commitment_repayment' and interest_from < as_of and is_running
      remedy: Remove the row if the loan was made or has lapsed. Otherwise give its present terms.
    - problem: A leg is past its date and is in the first bucket
      column: maturity_date
      condition: >-
        family = 'off_balance_sheet' and needs_dates and not lapses and maturity_date < as_of and principal > 0
      remedy: Remove the row if it has been settled.
    - problem: A standard asset is over 90 days overdue
      column: overdue_since
      condition: >-
        family in ('advances', 'investments') and is_standard and principal > 0 and as_of - least(case when
        overdue_principal > 0 or overdue_interest > 0 then overdue_since end, maturity_date) > 90
      remedy: It is slotted as standard. Check its asset_class.
    - problem: A contract is overdue by no amount
      column: overdue_since
      needs: overdue_since
      condition: >-
        overdue_since < as_of and is_standard and is_running and overdue_principal is null and overdue_interest is null
      remedy: Nothing of it is slotted as arrears. Give overdue_principal.
    - problem: An option date has passed and is ignored
      column: option_date
      needs: option_date
      condition: option_date <= as_of
      remedy: Give the next one, or leave it blank.
    - problem: An option on an asset is ignored
      column: option_date
      needs: option_date
      condition: option_date > as_of and side = 'inflow'
      remedy: Only a liability's call or put shortens a contract.
    - problem: A haircut is ignored
      column: hqla_haircut
      needs: hqla_haircut
      condition: &cannot_be_liquid >-
        hqla_haircut < 100 and family != 'investments' and own_head not in ('cash', 'rbi_balance', 'bank_current_account')
      remedy: &only_demand_deposits >-
        Only cash, demand deposits and securities are liquid assets (NBFC Directions, paragraphs 68 to 70).
        A term deposit or other placement flows in when it falls due. Leave hqla_haircut blank.
    - problem: A rate looks like a fraction
      column: rate
      needs: rate
      condition: rate > 0 and rate < 0.5 and not is_foreign
      remedy: "Rates are per cent a year: write 12.5, not 0.125."
    - problem: An instalment is ignored
      column: instalment
      needs: instalment
      condition: instalment is not null and is_running and not is_amortising and not is_scheduled
      remedy: Set repayment to emi or equal_principal if the contract is repaid by it.
    - problem: A maturity amount is ignored
      column: maturity_amount
      needs: maturity_amount
      condition: maturity_amount > principal and not pays_at_end
      stake: maturity_amount - principal
      of: interest
      remedy: It applies only where everything is paid at maturity.
    - problem: The first instalment carries over a year's interest
      column: interest_from
      needs: interest_from
      condition: >-
        is_running and is_standard and not pays_at_end and not is_capitalising
        and as_of - interest_from > greatest(365, 2 * cycle_days)
      stake: earning * yearly_rate * (as_of - interest_from) / 365
      of: interest
      remedy: interest_from is the date to which interest is paid.
    - problem: A time to sell is ignored
      column: defeasance_days
      needs: defeasance_days
      condition: defeasance_days is not null and family != 'investments'
      remedy: Only investments are in the trading book. Leave it blank.
    - problem: A sale takes longer than RBI's trading book allows
      column: defeasance_days
      needs: defeasance_days
      condition: defeasance_days > 92 and family = 'investments'
      remedy: Its buckets end at three months.
    - problem: A contract starts after the reporting date
      column: start_date
      needs: start_date
      condition: start_date > as_of and family != 'off_balance_sheet'
      remedy: Check that this file belongs to this reporting date.

accounts:
  <<: &accounts {kind: trial_balance, key: gl_code, noun: account, stake: balance, of: ""}
  needs: gl_code
  rows: |
    select
        ledger.*, heads.head, side, family, heads.head as own_head, adjustment, hqla_haircut, 1 as rupees_per_unit,
        sum(balance) over (partition by heads.head) as head_balance,
        sum(balance) over (partition by coalesce('pool ' || pool, 'account ' || chart.gl_code)) as pool_balance
    from extracts.trial_balance as ledger
    inner join extracts.chart on ledger.gl_code = chart.gl_code
    inner join files.heads as heads on chart.head = heads.head
  doubts:
    - problem: An account is on the wrong side for its head
      column: gl_code
      shown: "'under ' || head"
      condition: >-
        case when side = 'inflow' then greatest(balance, pool_balance) < 0 else least(balance, pool_balance) > 0 end
        and not adjustment and head not in ('profit_and_loss', 'branch_adjustment', 'swap_adjustment')
        and not (head in ('fixed_asset', 'intangible', 'lease', 'reserves') and sign(balance) != sign(head_balance))
      remedy: Check its head in the chart.
    - problem: An account's haircut is ignored
      column: gl_code
      shown: "'under ' || head"
      condition: *cannot_be_liquid
      remedy: *only_demand_deposits

groups:
  <<: *accounts
  needs: ledger_group
  rows: |
    -- Of an account's groups, the nearest whose name is known.
    with groups as (
        select ledger_group, arg_min(struct_pack(known.side, known.holds, name), [depth, known.ordinal]) as nearest
        from (
            select ledger_group, unnest(names) as name, generate_subscripts(names, 1) as depth
            from (select distinct ledger_group, string_split(ledger_group, ' > ') as names from extracts.trial_balance)
        )
        inner join files.ledger_groups as known on regexp_full_match(
            trim(regexp_replace(replace(lower(name), '&', ' and '), '[^a-z]+', ' ', 'g')), known.names
        )
        group by ledger_group
    )

    select ledger.*, heads.head, side, family, adjustment, nearest, 1 as rupees_per_unit
    from extracts.trial_balance as ledger
    inner join groups using (ledger_group)
    inner join extracts.chart on ledger.gl_code = chart.gl_code
    inner join files.heads as heads on chart.head = heads.head
  doubts:
    - problem: An account's ledger group contradicts its head
      column: ledger_group
      shown: "'under ' || head || ', but in the group ' || nearest.name"
      condition: >-
        balance != 0 and not adjustment and not list_has_any(nearest.holds, [head, family, side])
        and not coalesce(nearest.side != side and (side = 'inflow') = (balance > 0) and family != 'own_funds', false)
        and not (
            head in ('profit_and_loss', 'reserves')
            and regexp_matches(concat(gl_code, ' ', name), 'profit|p ?& ?l|retained|\breserves?\b', 'i')
        )
      remedy: It is slotted by its head. Check that in the chart.

gains:
  <<: *accounts
  needs: market_value
  rows: |
    with charted as (
        select
            gl_code, head, family, is_listed, string_split(marked, ' ') as marked, adjustment,
            statutory as account_statutory, coalesce('pool ' || pool, 'account ' || gl_code) as pool
        from extracts.chart inner join files.heads as heads using (head)
        where family = 'investments'
            or head in ('other_asset', 'other_liability', 'other_provision', 'investment_provision')
    ),

    -- What stg_positions shows at market value, and how far that is from the ledger.
    holdings as (
        select
            pool, charted.head,
            family = 'investments' and market_value is not null and coalesce(asset_class, 'standard') = 'standard' and (
                list_contains(marked, charted.head)
                or (list_contains(marked, 'listed') and coalesce(listed, is_listed))
                or (list_contains(marked, 'statutory') and coalesce(statutory, account_statutory) is not null)
                or (list_contains(marked, 'trading') and defeasance_days is not null)
            ) as is_marked,
            case when coalesce(positions.currency, 'INR') = 'INR' then 1
                else cast(coalesce(fx_rate, rates.rate) as double) end as closing_rate,
            coalesce(carrying_amount, principal * coalesce(share_pct, 100) / 100) * closing_rate as held,
            market_value * coalesce(share_pct, 100) / 100 * closing_rate - held as gain,
            case when family = 'investments' then provision * closing_rate end as provided
        from extracts.positions
        inner join charted using (gl_code)
        left join extracts.fx_rates as rates on positions.currency = rates.currency
    ),

    pools as (
        select
            pool, min(head) as held_under, sum(gain) filter (is_marked) as gain,
            sum(provided) filter (not is_marked) as provided, bool_or(not is_marked and held != 0) as has_cost
        from holdings group by pool
    ),

    accounts as (
        select
            ledger.*, charted.* exclude (gl_code), pools.* exclude (pool), tolerance,
            concat(gl_code, ' ', name) as words,
            coalesce(sum(balance) filter (adjustment) over (partition by pool), 0) as adjustments,
            -sum(balance) over (partition by head) - (select coalesce(sum(provided), 0) from pools) as spare_provision
        from extracts.trial_balance as ledger
        inner join charted using (gl_code)
        left join pools using (pool)
        cross join extracts.settings
    ),

    -- The gains, or the losses, that no adjustment holds and that an account without contracts could.
    candidates as (
        select
            gl_code, sum(unbooked.gain) as like_gain,
            least(min(abs(balance - unbooked.gain)), abs(any_value(balance) - sum(unbooked.gain))) as nearest_gain
        from accounts
        inner join (
            select distinct pool, held_under, gain from accounts
            where abs(gain) > tolerance and abs(gain - adjustments) > tolerance
        ) as unbooked on sign(balance) = sign(unbooked.gain) and (family != 'investments' or head = unbooked.held_under)
        where accounts.held_under is null
        group by gl_code
    )

    select *, 1 as rupees_per_unit from accounts left join candidates using (gl_code)
  doubts:
    - problem: A gain or loss may be counted both in market_value and in the ledger
      column: gl_code
      shown: "'under ' || head"
      condition: >-
        like_gain is not null and case
            when head = 'investment_provision' then spare_provision > tolerance
            when regexp_matches(words, 'swap|forward|derivat|hedg|forex|exchange', 'i') then false
            when regexp_matches(words, '\bmtm\b|to.market|fair.val|unreali|revalu|diminution', 'i') then true
            else nearest_gain <= tolerance
                and (family = 'investments' or regexp_matches(words, 'gain|loss|preciation', 'i'))
        end
      stake: least(abs(balance), abs(like_gain), case when head = 'investment_provision' then spare_provision end)
      remedy: >-
        If the account holds it, give it the holdings' head and pool in the chart and mark it as an adjustment. It is
        then counted once.
    - problem: An adjustment covers holdings at market value and at cost
      column: gl_code
      shown: "'under ' || head"
      condition: adjustment and balance != 0 and has_cost and abs(adjustments - gain) > tolerance
      remedy: >-
        Up to the gain or loss of those at market value it is left out, and the rest follows those at cost.
        Give each kind its own accounts and pool.
