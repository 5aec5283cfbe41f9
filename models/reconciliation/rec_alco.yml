models:
  - name: rec_alco
    description: >-
      One row for each tie of the committee's pack: the scenario with no shock against the SLS and the LCR, and the
      valued contracts against the IRS.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: item
        data_type: varchar
        description: The two figures that are compared.
      - name: expected
        data_type: decimal(18,2)
        description: The figure by the returns, in rupees, positive on its own side.
      - name: shown
        data_type: decimal(18,2)
        description: The figure by the pack. Null if the pack lacks it.
      - name: difference
        data_type: decimal(18,2)
        description: Shown less expected. Anything but nil fails the pack's gate.

unit_tests:
  - name: a_lost_inflow_and_an_unvalued_contract
    description: >-
      With no shock the first week has 79 of the SLS's 80 of inflows, and all of the outflows. Of 500 that reprices by
      contract, 450 was valued.
    model: rec_alco
    given:
      - input: ref('ladder_totals')
        rows:
          - {statement: sls, basis: reported, currency: INR, bucket: 7d, total_outflows: 100, total_inflows: 80}
      - input: ref('alco_stressed_ladders')
        rows:
          - {basis: No shock, bucket: 7d, total_outflows: 100, total_inflows: 79}
      - input: ref('lcr_cells')
        rows:
          - {bucket: unweighted, line: total_outflows, amount: 60}
      - input: ref('alco_stressed_flows')
        rows:
          - {scenario: No shock, is_in_the_lcr: true, side: outflow, amount: -60}
      - input: ref('flow_cohort_amounts')
        rows:
          - {cohort_id: 1, flow: principal, part: dated, amount: 500}
      - input: ref('slot_sensitive')
        rows:
          - {cohort_id: 1, is_by_contract: true}
      - input: ref('alco_contract_values')
        rows:
          - {balance: 450}
    expect:
      rows:
        - {expected: 100, difference: 0}
        - {expected: 80, difference: -1}
        - {expected: 60, difference: 0}
        - {expected: 500, difference: -50}
