"""Released names that nothing here uses any more. They keep working for those who do."""

MINIMISE_SECONDS = 3.0
LEAST_TIMEOUT = 1.5
ENDLESS_JOBS = 1_000_000
USUAL_BYTES = 700
