"""A document as a workbook, a page and charts. It knows no return, and reads no warehouse."""
