"""A lender's book: its folders, its settings, the files and columns that it may hold, and its filing calendar."""
