"""Each file format as sheets of text cells."""
