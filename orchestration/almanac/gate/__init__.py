"""The verdict on the reconciliation tables, and its report."""
