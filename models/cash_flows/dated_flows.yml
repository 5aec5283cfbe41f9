models:
  - name: dated_flows
    description: >-
      Each contract expanded into its instalments. It is a view, read for one contract at a time by `almanac explain`.
