"""Delivering each event once to each channel: the outbox, and the senders. What counts as an event is decided above."""
