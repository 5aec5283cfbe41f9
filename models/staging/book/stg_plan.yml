models:
- name: stg_plan
  description: The lender's plan of new business and expenses.
