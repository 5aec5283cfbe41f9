"""Users' files to typed tables, or to a refusal that lists every fault."""
