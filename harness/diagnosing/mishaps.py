"""An error in our own diagnosis. It costs a failure its name, and never the run its results."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from binconform.harness.core.text import printable, shorten

# Our own tests set this, so that such an error fails them.
RAISE_VARIABLE = "BINCONFORM_RAISE_IN_DIAGNOSIS"
NOT_DIAGNOSED = "not diagnosed, after an error in binconform"


class Mishaps:
    def __init__(self) -> None:
        self.errors: dict[str, None] = {}  # each once, in order
        self.latest = ""

    def notes(self) -> list[str]:
        return [f"some failures were {NOT_DIAGNOSED}: {error}" for error in [*self.errors][:3]]

    @contextmanager
    def survived(self) -> Iterator[None]:
        """An error ends the block, and the code after it is the fallback."""
        try:
            yield
        except Exception as error:
            if os.environ.get(RAISE_VARIABLE):
                raise
            self.latest = shorten(printable(f"{type(error).__name__}: {error}"[:1000]))
            self.errors[self.latest] = None
