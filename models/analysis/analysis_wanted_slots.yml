models:
  - name: analysis_wanted_slots
    description: >-
      The slots to be shared among contracts, at the grain of `slots`. As written it holds all that are reported;
      `explain` and `diff` put those that were asked about in its place.
