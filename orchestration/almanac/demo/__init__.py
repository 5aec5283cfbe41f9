"""Invented lenders, one for each regime."""
