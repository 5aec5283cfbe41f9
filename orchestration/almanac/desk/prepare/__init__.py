"""From exports to a run."""
