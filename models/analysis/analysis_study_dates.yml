models:
  - name: analysis_study_dates
    description: >-
      One row: the reporting date, and the next one of the study. As written there is no next one; `study` puts its own
      in its place.
