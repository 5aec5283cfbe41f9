models:
  - name: alco_freed_holdings
    description: >-
      The cash from liquid holdings and statutory reserves beyond what the stock counts. One row per day of the first
      year, for securities and for the rest.

unit_tests:
  - name: a_reserve_follows_the_liabilities
    description: >-
      A quarter of the deposits go on day 10, and a quarter of a reserve of 80 a fortnight later. The rest is after a
      year. A haircut of 300 comes on its own day.
    model: alco_freed_holdings
    given:
      - input: ref('alco_uncounted_flows')
        rows:
          - {days: 6, is_security: true, amount: 300}
          - {days: 900, is_security: false, freed_after: 14d, amount: 80}
      - input: ref('slot_daily_ladder')
        rows:
          - {days: 10, amount: -1000, is_contractual: false, is_rupee: true, traits: dtl, head: term_deposit,
             side: outflow, flow: principal}
          - {days: 900, amount: -3000, is_contractual: false, is_rupee: true, traits: dtl, head: term_deposit,
             side: outflow, flow: principal}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {days: 6, is_security: true, amount: 300}
        - {days: 24, is_security: false, amount: 20}
