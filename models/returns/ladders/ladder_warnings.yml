models:
  - name: ladder_warnings
    description: >-
      What is legal but suspect, one row per statement and message.
