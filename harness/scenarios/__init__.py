"""Cases that are too large, too many or too stateful to write down, built from the grammar."""
