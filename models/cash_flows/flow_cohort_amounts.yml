models:
  - name: flow_cohort_amounts
    description: >-
      Each cohort's totals by flow and part, added up from its contracts without any edge. The bridge is built from
      these, and the form from the cash flows.
    data_tests:
      - grain:
          name: flow_cohort_amounts_grain
          arguments: {columns: [cohort_id, flow, part]}
