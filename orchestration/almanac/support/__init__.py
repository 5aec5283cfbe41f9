"""What any package may need, and that knows nothing of lenders: errors, files, dates, wording, logs, progress."""
