"""A reporting date's DuckDB file, with its lock and stamps, and the running of the dbt project in it."""
