"""Dagster's wiring: assets, checks, schedules and sensors, and the ways in which the job is started."""
