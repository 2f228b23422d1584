"""From an answer to a verdict, its cause and its message."""
