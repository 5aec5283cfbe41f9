"""The workbook on RBI's portal: finding its rows by what they say, filling a blank, and comparing a filled one."""
