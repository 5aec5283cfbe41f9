# What the row rules and the doubts can say of a contract, beside its own columns and `as_of`. A term may use those
# above it. One that `needs` a column is null wherever that column is.

rows: |
  select *
  from extracts.positions
  left join (select gl_code as code, head as account_head from extracts.chart) on gl_code = code
  left join (select head as own_head, * exclude (head) from files.heads) on coalesce(account_head, head) = own_head
  left join (select currency as quoted, rate as closing_rate from extracts.fx_rates) on currency = quoted

terms:
  is_foreign: coalesce(currency, 'INR') != 'INR'
  rupees_per_unit: >-
    case when is_foreign then cast(coalesce(fx_rate, closing_rate) as double) else 1 end * coalesce(share_pct, 100) / 100
  is_standard: coalesce(asset_class, 'standard') = 'standard'
  is_amortising: coalesce(repayment in ('emi', 'equal_principal'), false)
  is_scheduled: coalesce(repayment = 'schedule', false)
  is_flat: coalesce(repayment = 'equal_principal' and flat_rate > 0 and original_amount is not null, false)
  pays_at_end: >-
    coalesce(repayment, 'bullet') = 'cumulative'
    or (coalesce(repayment, 'bullet') = 'bullet' and frequency is null and interest_frequency is null)
  not_overdue: principal - coalesce(overdue_principal, 0)
  is_running: principal > coalesce(overdue_principal, 0) and coalesce(maturity_date > as_of, true)

  # Interest
  yearly_rate: coalesce(rate, 0) / 100 * case when day_count = 'ACT/360' then 365 / 360 else 1 end
  earning: >-
    case when flat_rate > 0 and repayment = 'equal_principal' then coalesce(original_amount, not_overdue)
    else not_overdue end
  has_interest_cycle: interest_frequency is not null or next_interest_date is not null
  is_same_cycle:
    needs: interest_frequency
    sql: term_in_days(interest_frequency) = term_in_days(coalesce(frequency, '3m'))
  is_capitalising: coalesce(capitalised_until > as_of, false)
  # The most that a moratorium can make of a rupee.
  capitalised: >-
    case when capitalised_until > as_of
    then exp(least(coalesce(rate, 0) / 100 * (capitalised_until - coalesce(interest_from, as_of)) / 360, 20)) else 1 end
  has_no_interest_rows: id in (select id from files.interest_free where not is_written_for_the_past)
  has_only_past_interest: id in (select id from files.interest_free where is_written_for_the_past)

  # The calendar. Parsing a term is the dearest step here, so it is left out where no condition needs it.
  tenure_count:
    needs: tenure
    sql: >-
      case when frequency is distinct from '1m' or advance_instalments is not null
      then try_cast(rtrim(tenure, 'm') as integer) end
  cycle_years: case when maturity_date is null then term_in_years(frequency) end
  cycle_rate: coalesce(rate, 0) / 100 * cycle_years
  cycle_days: >-
    case when instalment is not null or tenure_count is not null or interest_from is not null
    or next_due_date > as_of + 31 then term_in_days(frequency) end
  # Instalments start after `paid_after`, and fall on the anchor's cycle.
  anchor: coalesce(next_due_date, maturity_date)
  paid_after: greatest(as_of, next_due_date - 1, principal_from - 1, capitalised_until)
  days_unearned: next_due_date - greatest(as_of, start_date) - cycle_days
  is_moratorium_running:
    needs: capitalised_until
    sql: >-
      (cycles_from(anchor, due_day, cycle_days, frequency, capitalised_until)
      < cycles_from(anchor, due_day, cycle_days, frequency, as_of)) is not true

  # The last payment that a stated instalment leaves
  growth: case when repayment = 'emi' then yearly_rate * cycle_days / 365.25 else 0 end
  dues_before_last:
    needs: instalment
    sql: >-
      greatest(0, cycles_from(anchor, due_day, cycle_days, frequency, maturity_date - 1)
      - cycles_from(anchor, due_day, cycle_days, frequency, paid_after))
  # The balance one whole cycle before the first instalment.
  opening:
    needs: instalment
    sql: >-
      cast(not_overdue as double) * case
          when capitalised_until > as_of then pow(
              1 + yearly_rate * cycle_days / 365.25,
              floor((capitalised_until - coalesce(interest_from, as_of)) / cycle_days)
          )
          when repayment = 'emi' and interest_from is not null and paid_after = next_due_date - 1
              then (1 + yearly_rate * (next_due_date - interest_from) / 365) / (1 + growth)
          else 1
      end
  last_principal:
    needs: instalment
    sql: >-
      case
          when not is_amortising or maturity_date is null then null
          when growth = 0 then opening - instalment * dues_before_last
          else instalment / growth + (opening - instalment / growth) * pow(1 + growth, dues_before_last)
      end

  # A tenure without its unit. One that has it means what it says.
  days_short_of_tenure:
    needs: tenure
    sql: cast(start_date + to_months(tenure_count) as date) - maturity_date
  is_dated_by_tenure:
    needs: tenure
    sql: right(tenure, 1) != 'm' and abs(days_short_of_tenure - coalesce(advance_instalments * cycle_days, 0)) < 3
  # Not if, read as instalments, it would have ended before its next one.
  counts_instalments:
    needs: tenure
    sql: >-
      is_dated_by_tenure and is_amortising and case
          when next_due_date - start_date > (tenure_count + 1) * cycle_days + 31 then false
          when frequency = '1m' then false
          when cycle_days < 28
              then (instalment is null or flat_rate > 0) and (tenure_count > 36 or tenure_count % 3 != 0)
          when instalment is null then tenure_count % round(cycle_days / 30.4375) != 0
          else last_principal > 2 * instalment or (not is_running and next_due_date > as_of)
      end
