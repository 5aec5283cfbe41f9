seeds:
  - name: heads
    description: What a balance can be, under any regime, with its family, side and traits.
  - name: regimes
    description: Each regime, its source text, which securities it marks to market, and which deposits are wholesale.
  - name: buckets
    description: Each statement's buckets, in order, named for their upper edge.
  - name: slotting_rules
    description: Where an amount goes in time. The first row that fits, by priority, decides.
  - name: latitudes
    description: Where an annex leaves the bucket to the lender's estimate, and within which buckets.
  - name: forms
    description: The form that each statement of each regime takes.
  - name: form_lines
    description: Each form's rows in RBI's order and words, and the sum that each adds to.
  - name: line_rules
    description: Which row of a form an amount goes in. The first row that fits, by priority, decides.
  - name: regulatory_limits
    description: RBI's limits on a negative gap.
  - name: filing_calendar
    description: How often each return is filed, and within how long.
    config:
      # Only the schedules read it, and they must not wait for dbt.
      enabled: false
  - name: elections
    config:
      # Only the settings read it.
      enabled: false
    description: The choices that a regime's text leaves to the lender.
  - name: plan_lines
    description: The row that each planned activity goes to, and where a net amount of the other sign goes.
  - name: lcr_rules
    description: The horizon, weights, caps and minimum of the liquidity coverage ratio.
  - name: rate_shocks
    description: RBI's six shocks to the yield curve.
  - name: metric_definitions
    description: Each figure of the committee's pack, its unit, and what it needs.
