import sys
from itertools import count

import pytest
from support import write

from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module

NUMBERS = count()


@pytest.fixture
def module(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    return lambda text: InProcess(Module(str(write(tmp_path, f"codec{next(NUMBERS)}.py", text))))
