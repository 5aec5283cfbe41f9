models:
  - name: flow_edge_factors
    description: >-
      The few factors that fall on an edge. Every contract looks them up at every edge, so they are kept apart, where
      they fit the processor's cache.
    data_tests:
      - grain:
          name: flow_edge_factors_grain
          arguments: {columns: [factor_id, n]}
