"""What runs inside libFuzzer's process."""
