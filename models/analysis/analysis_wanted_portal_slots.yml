models:
  - name: analysis_wanted_portal_slots
    description: As `analysis_wanted_slots`, with the portal's code in place of the line. One row per slot and code.
