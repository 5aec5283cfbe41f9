models:
  - name: flow_expanded_payments
    description: >-
      Each day on which an expanded contract pays principal or interest, with the interest earned and unpaid at both
      ends of the stretch before it.
