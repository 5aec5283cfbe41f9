"""The analyst's desk: it asks and shows in a browser, and has no logic that a command could share."""
