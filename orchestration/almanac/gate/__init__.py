"""The verdict on the reconciliation tables, and its report. Great Expectations is used here, and nowhere else."""
