models:
  - name: stg_estimates
    description: >-
      One row per estimate and statement: the lender's behavioural estimates, then its assumptions.
    config: {access: public, contract: {enforced: true}}
    columns:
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
