"""Drafting a book from a lender's own exports, and reviewing the guesses."""
