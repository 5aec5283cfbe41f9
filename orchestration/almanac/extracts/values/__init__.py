"""The SQL that turns a cell's text into a typed value.

Each kind has a plain spelling, which is cast as the file is scanned. Any other text is spelt out once for each distinct
value, by steps that start from `clean` and end in `value` and `problem`.
"""
