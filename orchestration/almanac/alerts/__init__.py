"""Delivering each event once to each channel."""
