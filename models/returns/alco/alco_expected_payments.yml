models:
  - name: alco_expected_payments
    description: >-
      One row per payment or exit of each valued contract that is not a level loan, up to its reset, weighted by the
      board's estimates of early exits and options.

unit_tests:
  - name: payments_are_weighted_by_their_likelihood
    description: >-
      Half of 1,000 is expected in the first outcome. In the second everyone leaves on day 15, so its later payment
      never comes.
    model: alco_expected_payments
    given:
      - input: ref('alco_repricing_payments')
        rows:
          - {days: 90, amount: 1000, share: 0.5, yearly_survival: 1}
      - input: ref('alco_scheduled_payments')
        rows:
          - {days: 60, amount: 800, share: 1, yearly_survival: 0}
      - input: ref('alco_early_exits')
        rows: []
      - input: ref('alco_scheduled_exits')
        rows:
          - {days: 15, amount: 790, share: 1, yearly_survival: 0}
    expect:
      rows:
        - {days: 90, amount: 500}
        - {days: 60, amount: 0}
        - {days: 15, amount: 790}
