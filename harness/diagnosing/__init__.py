"""From a failure to its cause, by experiment. `diagnoser.py` has the method."""
