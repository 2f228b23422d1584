"""The model of rules, vectors and rows, and the notation of values."""
