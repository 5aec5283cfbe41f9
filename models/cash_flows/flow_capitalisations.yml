models:
  - name: flow_capitalisations
    description: >-
      Each period of a moratorium, with what is owed once its interest is added to the balance.
