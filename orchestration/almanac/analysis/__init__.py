"""Questions about a book that publish nothing: explain, diff, status, what-if and study."""
