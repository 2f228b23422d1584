"""`fuzz.causes`: the earlier name of an Answer."""

from binconform.harness.judging.answers import Answer

Failure = Answer
