"""From an answer to a verdict, and from a failure to the name of its cause."""
