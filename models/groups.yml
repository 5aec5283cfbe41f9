# The layers, in the order in which data flows. dbt_project.yml gives each its folder.
groups:
  - {name: staging, owner: {name: Almanac}}
  - {name: cash_flows, owner: {name: Almanac}}
  - {name: slotting, owner: {name: Almanac}}
  - {name: ladders, owner: {name: Almanac}}
  - {name: dynamic, owner: {name: Almanac}}
  - {name: lcr, owner: {name: Almanac}}
  - {name: disclosure, owner: {name: Almanac}}
  - {name: alco, owner: {name: Almanac}}
  - {name: reconciliation, owner: {name: Almanac}}
  - {name: analysis, owner: {name: Almanac}}
