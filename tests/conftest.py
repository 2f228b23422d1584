import os

from binconform.harness.diagnosing.mishaps import RAISE_VARIABLE

# A user's run survives an error in our diagnosis. Here it must fail the test that met it.
os.environ[RAISE_VARIABLE] = "1"
