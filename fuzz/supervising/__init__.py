"""What runs beside it: the campaign, and the triage of what it reports."""
