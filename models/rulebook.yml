sources:
  - name: rulebook
    description: >-
      RBI's rules for the book's regime, of every date, loaded from the files in dbt_project/rulebook. A table's `key`
      names the columns that no two rows share on one date.
    tables:
      - name: regimes
        description: Each regime, its source text, which securities it marks to market, and which deposits are wholesale.
        config: {meta: {key: [regime]}}
        columns:
          - &regime {name: regime, data_type: varchar, description: "The set of Directions, as the settings name it."}
          - {name: lender, data_type: varchar, description: The kind of lender that it governs.}
          - {name: source, data_type: varchar, description: The text that its citations refer to.}
          - name: has_currency_statements
            data_type: boolean
            description: Whether each foreign currency has a form of its own.
          - name: marked_to_market
            data_type: varchar
            description: "Holdings with any of these tags or heads are shown at market value. Spaces separate them."
          - {name: marked_citation, data_type: varchar, description: Where the text asks for market values.}
          - {name: estimates_citation, data_type: varchar, description: Where the text admits a study of behaviour.}
          - name: wholesale_above
            data_type: integer
            description: Rupees above which a term deposit is wholesale, and keeps its dates. Empty if none is.
          - {name: may_raise_wholesale, data_type: boolean, description: Whether the board may set a higher size.}
          - name: is_interbank_wholesale
            data_type: boolean
            description: Whether another bank's deposit is wholesale at any size.
          - {name: wholesale_citation, data_type: varchar, description: Where the text defines wholesale deposits.}
          - name: has_portal_rows
            data_type: boolean
            description: Whether its forms have the portal's rows too, which ask who lent and how a contract pays.
          - &valid_from
            name: valid_from
            data_type: date
            description: The first reporting date on which the row holds. Empty if it always has.
          - &valid_to
            name: valid_to
            data_type: date
            description: The last reporting date on which the row holds. Empty if it still does.

      - name: heads
        description: What a balance can be, under any regime and on any date.
        config: {meta: {key: [head]}}
        columns:
          - {name: head, data_type: varchar, description: The name that the chart gives to an account of this kind.}
          - {name: family, data_type: varchar, description: "Its part of the balance sheet, such as funding or advances."}
          - {name: side, data_type: varchar, description: "`inflow` for an asset, `outflow` for a liability."}
          - name: traits
            data_type: varchar
            description: "What else is true of it, such as `deposit` or `needs_dates`. Spaces separate them."
          - {name: description, data_type: varchar, description: What belongs under it.}

      - name: buckets
        description: Each statement's time buckets, nearest first.
        config: {meta: {key: [regime, statement, bucket]}}
        columns:
          - *regime
          - &statement {name: statement, data_type: varchar, description: "The return, such as `sls` or `irs`."}
          - name: bucket
            data_type: varchar
            description: "Its upper edge as a term, such as `7d`; or `over_` and the last edge; or `non_sensitive`."
          - {name: label, data_type: varchar, description: The column's heading in RBI's form.}
          - &citation {name: citation, data_type: varchar, description: Where RBI's text says so.}
          - *valid_from
          - *valid_to
          - &file_row {name: file_row, data_type: integer, description: "Its place in its file, which gives the order."}

      - name: slotting_rules
        description: Where an amount goes in time. The first row that fits, by priority, decides.
        config: {meta: {key: [regime, statement, priority]}}
        columns:
          - *regime
          - *statement
          - &priority {name: priority, data_type: integer, description: "Of the rows that fit, the lowest decides."}
          - &heads
            name: heads
            data_type: varchar
            description: It fits an amount with any of these heads, families or sides. Empty fits all.
          - &tags
            name: tags
            data_type: varchar
            description: It fits only an amount with all of these tags. Empty fits all.
          - {name: method, data_type: varchar, description: "How the amount is placed, such as `due` or `spread`."}
          - {name: terms, data_type: varchar, description: "The method's terms and weights, such as `7d:50 last:50`."}
          - {name: reprices, data_type: boolean, description: Whether a reset or the end of a lock-in caps the date.}
          - name: is_default
            data_type: boolean
            description: Whether it only stands in for the lender's estimate, and so is listed in the return.
          - *citation
          - *valid_from
          - *valid_to

      - name: latitudes
        description: Where an annex leaves the bucket to the lender's estimate, and within which buckets.
        config: {meta: {key: [regime, statement, priority]}}
        columns:
          - *regime
          - *statement
          - *priority
          - *heads
          - *tags
          - {name: estimates, data_type: varchar, description: "The estimate allowed: `exit`, `option`, or empty for any."}
          - {name: buckets, data_type: varchar, description: The buckets that the estimate may use. Empty allows all.}
          - *citation
          - *valid_from
          - *valid_to

      - name: regulatory_limits
        description: RBI's limits on a negative gap.
        config: {meta: {key: [regime, statement, bucket, is_cumulative]}}
        columns:
          - *regime
          - *statement
          - {name: bucket, data_type: varchar, description: The bucket whose gap is limited.}
          - {name: is_cumulative, data_type: boolean, description: Whether the earlier buckets count too.}
          - {name: limit_pct, data_type: "decimal(9, 4)", description: "The largest shortfall, in per cent of outflows."}
          - *citation
          - *valid_from
          - *valid_to

      - name: forms
        description: The form that each statement of each regime takes.
        config: {meta: {key: [regime, statement, is_foreign]}}
        columns:
          - *regime
          - *statement
          - {name: is_foreign, data_type: boolean, description: Whether it is the form for a foreign currency.}
          - &form {name: form, data_type: varchar, description: "The form's folder in the rulebook, such as `nbfc_sls`."}
          - {name: title, data_type: varchar, description: RBI's name for the form.}
          - *citation
          - {name: note, data_type: varchar, description: The footnote that RBI prints under it.}
          - *valid_from
          - *valid_to

      - name: form_lines
        description: Each form's rows in RBI's order and words, and the sum that each adds to.
        config: {meta: {key: [form, line]}}
        columns:
          - *form
          - {name: line, data_type: varchar, description: "The row's name in cells.csv, and in a book's `line` column."}
          - {name: label, data_type: varchar, description: The row's number and words in RBI's form.}
          - name: role
            data_type: varchar
            description: "An `item` takes amounts. The rest are `sum`, `derived`, `percent` and `heading`."
          - {name: side, data_type: varchar, description: "`inflow`, `outflow`, `other_products` or `stock`."}
          - {name: parent, data_type: varchar, description: The sum that it adds to.}
          - *valid_from
          - *valid_to
          - *file_row

      - name: line_rules
        description: Which row of a form an amount goes in. The first rule that fits, by priority, decides.
        config: {meta: {key: [form, priority]}}
        columns:
          - *form
          - *priority
          - *heads
          - *tags
          - {name: line, data_type: varchar, description: The row that takes the amount.}
          - *valid_from
          - *valid_to

      - name: portal_rows
        description: The rows of a form as the workbook on RBI's portal has them, which split the form's own.
        config: {meta: {key: [form, code]}}
        columns:
          - *form
          - {name: code, data_type: varchar, description: "The portal's code for the row, such as `Y320`."}
          - {name: label, data_type: varchar, description: "The row's words, with its number."}
          - {name: role, data_type: varchar, description: "`item`, `sum`, `derived` or `percent`."}
          - {name: side, data_type: varchar, description: "`inflow` or `outflow`. Empty for a gap."}
          - {name: parent, data_type: varchar, description: The code of the sum that it is part of.}
          - {name: line, data_type: varchar, description: "The form's line that has the same amount, if one has."}
          - *valid_from
          - *valid_to
          - *file_row

      - name: portal_rules
        description: Which of the portal's rows takes an amount of a line that the portal splits. The first that fits decides.
        config: {meta: {key: [form, priority]}}
        columns:
          - *form
          - *priority
          - {name: line, data_type: varchar, description: The form's line that the amount is in.}
          - *heads
          - *tags
          - {name: code, data_type: varchar, description: The portal's row that takes it.}
          - {name: needs, data_type: varchar, description: "The columns that the amount lacks, which would place it better."}
          - *valid_from
          - *valid_to

      - name: plan_lines
        description: The row of a dynamic statement that each planned activity goes to.
        config: {meta: {key: [form, name]}}
        columns:
          - *form
          - {name: name, data_type: varchar, description: "The activity as a plan names it, such as `disbursements`."}
          - {name: line, data_type: varchar, description: The row that takes it.}
          - {name: side, data_type: varchar, description: Whether a positive amount is an `inflow` or an `outflow`.}
          - {name: opposite, data_type: varchar, description: The row that takes a net amount of the other sign.}
          - *valid_from
          - *valid_to

      - name: lcr_rules
        description: The horizon, weights, caps and minimum of the liquidity coverage ratio.
        config: {meta: {key: []}}
        columns:
          - {name: horizon, data_type: varchar, description: "The length of the stress, as a term."}
          - {name: outflow_pct, data_type: integer, description: "The weight of outflows, in per cent."}
          - {name: inflow_pct, data_type: integer, description: "The weight of inflows, in per cent."}
          - name: inflow_cap_pct
            data_type: integer
            description: The most that weighted inflows count for, in per cent of weighted outflows.
          - name: statutory_pct
            data_type: integer
            description: Holdings under section 45-IB count up to this per cent of the requirement.
          - {name: minimum_pct, data_type: integer, description: "The lowest ratio allowed, in per cent."}
          - name: binds_from_crore
            data_type: integer
            description: The assets, in crore, from which the minimum binds a lender that takes no deposits.
          - {name: lock_in, data_type: varchar, description: The term before which a public deposit cannot be withdrawn.}
          - {name: callable_heads, data_type: varchar, description: Heads whose undated balances may be called at once.}
          - {name: demand_inflow_heads, data_type: varchar, description: Heads whose balances the lender can call at once.}
          - *citation
          - *valid_from
          - *valid_to

      - name: rate_shocks
        description: RBI's shocks to the yield curve.
        config: {meta: {key: [shock]}}
        columns:
          - {name: shock, data_type: varchar, description: The scenario's name in the committee's pack.}
          - &ordinal {name: ordinal, data_type: integer, description: "Its place in the pack, from 1."}
          - {name: parallel_bp, data_type: integer, description: Basis points added at every tenor.}
          - {name: short_bp, data_type: integer, description: "Basis points added at the short end, dying away."}
          - {name: long_bp, data_type: integer, description: "Basis points added at the long end, building up."}
          - *citation
          - *valid_from
          - *valid_to

      - name: metric_definitions
        description: Each figure of the committee's pack. They are Almanac's own, and so have no dates.
        config: {meta: {key: [metric]}}
        columns:
          - {name: metric, data_type: varchar, description: Its name in metrics.csv and in the board's limits.}
          - *ordinal
          - {name: section, data_type: varchar, description: The part of the pack that shows it.}
          - {name: unit, data_type: varchar, description: "`pct`, `INR`, `days`, `years` or `ratio`."}
          - {name: label, data_type: varchar, description: Its name in words.}
          - {name: needs, data_type: varchar, description: "What the book must supply, or the figure is left blank."}

      - name: filing_calendar
        description: How often each return is filed, and within how long. The schedules read it, and no model does.
        config: {enabled: false, meta: {key: [regime, name]}}
        columns:
          - *regime
          - {name: name, data_type: varchar, description: "The return, such as `sls`."}
          - {name: frequency, data_type: varchar, description: "`fortnightly`, `monthly`, `quarterly` or `half_yearly`."}
          - {name: within, data_type: varchar, description: The term from the reporting date to the deadline.}
          - *citation
          - *valid_from
          - *valid_to

      - name: elections
        description: The choices that a regime's text leaves to the lender. The settings read it, and no model does.
        config: {enabled: false, meta: {key: [regime, election]}}
        columns:
          - *regime
          - {name: election, data_type: varchar, description: "Its name in the settings, and the tag that rules test."}
          - {name: description, data_type: varchar, description: What choosing it does.}
          - *citation
          - *valid_from
          - *valid_to
