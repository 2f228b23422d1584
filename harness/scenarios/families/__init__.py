"""One module for each family of scenarios. Each has `scenarios(workshop)`."""
