"""Invented lenders, one for each regime: their descriptions, and the writing of their books."""
