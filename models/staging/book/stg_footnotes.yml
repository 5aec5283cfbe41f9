models:
  - name: stg_footnotes
    description: One row per note on how the lender will finance a gap that breaches a limit.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: The ladder that it belongs to, sls or irs.
      - name: currency
        data_type: varchar
        description: That ladder's currency, if the note names one.
      - name: bucket
        data_type: varchar
        description: The time band of the breach. Null for all.
      - name: text
        data_type: varchar
        description: The lender's words, which the return prints.
