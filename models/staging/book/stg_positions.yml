models:
  - name: stg_positions
    description: >-
      One row per position, split into what is overdue, what must stay as a minimum, and the rest. Positions that
      every rule treats alike share a `cohort_id`.

unit_tests:
  - name: arrears_and_maturity
    description: A matured contract is overdue whole. Arrears from 31 August are a month old on 30 September.
    model: stg_positions
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_holdings')
        rows:
          - {id: a, principal: 100, maturity_date: 2026-09-30, needs_estimate: false}
          - {id: b, principal: 100, maturity_date: 2027-09-30, overdue_principal: 10, overdue_since: 2026-08-31}
          - {id: c, principal: -5, maturity_date: 2027-09-30}
      - input: ref('stg_lcr_rules')
        rows:
          - {lock_in: 3m}
      - input: ref('stg_buckets')
        rows: []
      - input: source('extracts', 'estimates')
        rows: []
    expect:
      rows:
        - {id: a, timing: dated, principal_overdue: 100, principal_remaining: 0, months_overdue: 0}
        - {id: b, timing: dated, principal_overdue: 10, principal_remaining: 90, months_overdue: 1}
        - {id: c, timing: negative, principal_overdue: 0, principal_remaining: -5, months_overdue: null}
