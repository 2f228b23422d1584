"""From a failure to its smallest input, the calls that it needs, and its message."""
