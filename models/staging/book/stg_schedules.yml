models:
- name: stg_schedules
  description: The instalments of contracts that have their own schedule.
