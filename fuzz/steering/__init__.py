"""Where a search spends its effort, and what it passes over."""
