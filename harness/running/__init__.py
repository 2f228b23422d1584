"""One run, from settings to rows and the files that it writes."""
