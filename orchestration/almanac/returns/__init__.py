"""A module for each return, from the warehouse's tables to a document."""
