models:
  - name: stg_cohort_estimates
    description: >-
      One row per part of a cohort and statement that has an estimate: the lender's first that fits.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: stg_cohort_estimates_grain
          arguments: {columns: [cohort_id, part, statement]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The cohort that the estimate fits.
      - name: part
        data_type: varchar
        description: The balance of the cohort that it moves, among dated, undated and overdue.
      - name: estimate_id
        data_type: integer
        description: Its rank. Where several estimates fit, the lowest holds.
      - name: up_to
        data_type: decimal(18, 2)
        description: It applies only to contracts of at most this many rupees. Null for any size.
      - name: statement
        data_type: varchar
        description: The ladder that it changes, sls or irs.
      - name: head
        data_type: varchar
        description: It applies only under this head. Null for any.
      - name: gl_code
        data_type: varchar
        description: It applies only to this ledger account. Null for any.
      - name: product
        data_type: varchar
        description: It applies only to this product. Null for any.
      - name: scope
        data_type: varchar
        description: The balances that it moves, among dated, undated, all (both of those) and overdue.
      - name: terms
        data_type: varchar
        description: A profile that takes the place of the dates, as terms with per cent shares, such as `1m:40 1y:60`.
      - name: rollover_term
        data_type: varchar
        description: How long a renewed amount stays, such as 1y.
      - name: recovery_term
        data_type: varchar
        description: How long after a call the recovered share comes back.
      - name: approval
        data_type: varchar
        description: The lender's reference to the decision that approved it. Null for a plain assumption.
      - name: subject
        data_type: varchar
        description: What it applies to, in the words that a return prints.
      - name: description
        data_type: varchar
        description: What it assumes, in the words that a return prints.
      - name: exit_pct
        data_type: decimal(9, 4)
        description: Per cent of the balance that is prepaid or withdrawn early in a year.
      - name: rollover_pct
        data_type: decimal(9, 4)
        description: Per cent of maturing principal that is renewed.
      - name: option_exercise_pct
        data_type: decimal(9, 4)
        description: Per cent of calls and puts that are exercised.
      - name: recovery_pct
        data_type: decimal(9, 4)
        description: Per cent of what is called off the balance sheet that comes back.

unit_tests:
  - name: wholesale_deposits_keep_their_dates
    description: An estimate with a ceiling passes over the cohort above it.
    model: stg_cohort_estimates
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: term_deposit, timing: dated, size_ceiling: 1500000, asset_class: standard, origin: contracts}
          - {cohort_id: 2, head: term_deposit, timing: dated, asset_class: standard, origin: contracts}
      - input: source('extracts', 'estimates')
        rows:
          - {estimate_id: 7, statement: sls, head: term_deposit, up_to: 1500000, scope: dated}
    expect:
      rows:
        - {cohort_id: 1, estimate_id: 7}
