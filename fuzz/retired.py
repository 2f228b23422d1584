"""Released names that nothing here uses any more. They keep working for those who do."""
