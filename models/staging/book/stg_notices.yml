models:
  - name: stg_notices
    description: One row per kind of thing that is legal but suspect in the files.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: message
        data_type: varchar
        description: The warning, as a return prints it.
      - name: at_stake
        data_type: decimal(38, 2)
        description: Rupees that would move if the doubt is right. Null where no amount can be put on it.
