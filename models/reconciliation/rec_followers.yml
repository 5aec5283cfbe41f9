models:
  - name: rec_followers
    description: >-
      Each balance that is not spread as those it follows are, and one row for the others.
