"""The pages under /prepare. Anyone may look, and only a maker may change anything."""

from almanac.desk.prepare import accounts, assumptions, columns, files, lender, notes, running

ROUTES = [route for each in (files, columns, accounts, lender, assumptions, notes, running) for route in each.ROUTES]
