"""What runs in the parent process: the campaign, and the triage of what its engines report."""
