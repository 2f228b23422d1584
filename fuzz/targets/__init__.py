"""One plain libFuzzer-style script for each format."""
