"""A document as a workbook, a page and charts. Layout and rounding belong here; a return's content and SQL do not."""
