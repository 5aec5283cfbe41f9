models:
  - name: warnings
    description: >-
      What is legal but suspect, one row per statement and message.
