"""A crash that only `max_memory` causes is marked, and a machine that cannot see it says so."""

import sys
from contextlib import closing

import pytest
from support import run_suite, wrapper, write

from binconform.harness.drivers import allocation, footprint
from binconform.harness.drivers.allocation import is_over_max_memory, why_unmeasured
from binconform.harness.drivers.launch import launch
from binconform.harness.loading.settings import Settings

REQUEST = {"op": "decode", "schema": "byte", "options": {}, "hex": "01", "max_memory": 2**26}
# It reserves what a length claims and touches none of it, as a garbage collector's heap does.
PROGRAM = """\
import json, mmap, sys
kept = []
for line in sys.stdin:
    request = json.loads(line)
    if request.get("hex") == "01":
        kept = kept or [mmap.mmap(-1, 2**31, flags=mmap.MAP_PRIVATE)]
    answer = {"crash": "boom"} if request.get("hex") == "02" else {"rejected": "no"}
    print(json.dumps({"protocol": 1, "id": request.get("id"), **answer}), flush=True)
"""
ABORTS_IF_REFUSED = "try: bytes(2**31)\n    except MemoryError: os.abort()"


@pytest.mark.parametrize(
    ("action", "marked"),
    [("bytes(2**31)", True), (ABORTS_IF_REFUSED, True), ("os.abort()", False)],
)
def test_a_module_s_crash_is_marked_if_the_cap_caused_it(tmp_path, action, marked):
    wrapper(tmp_path, decode=action)
    with closing(launch(Settings("impl", folder=tmp_path))) as worker:
        for _ in range(2):
            [reply] = worker.ask(REQUEST)
            assert (reply.kind, is_over_max_memory(reply)) == ("crash", marked)


def test_a_program_fails_every_time_though_it_keeps_what_it_reserved(tmp_path):
    settings = Settings(impl_cmd=f"{sys.executable} {write(tmp_path, 'program.py', PROGRAM)}")
    with closing(launch(settings)) as program:
        assert not why_unmeasured(program)
        for earlier in ({"max_memory": 0}, {}, {"hex": "00"}):
            program.ask(REQUEST | earlier)
            assert is_over_max_memory(program.ask(REQUEST)[0])
        assert not is_over_max_memory(program.ask(REQUEST | {"hex": "02"})[0])


def test_it_fails_alike_when_it_happens_to_touch_what_it_reserved(tmp_path):
    touching = PROGRAM.replace(
        "    answer =", '    if kept and request["id"] > 2: b"x" * 2**30\n    answer ='
    )
    command = f"{sys.executable} {write(tmp_path, 'program.py', touching)}"
    with closing(launch(Settings(impl_cmd=command, memory=100))) as program:
        for _ in range(2):
            program.ask(REQUEST | {"hex": "00"})
        assert is_over_max_memory(program.ask(REQUEST)[0])


@pytest.mark.parametrize("kind", [{"impl": "json"}, {"impl_cmd": "cat"}])
def test_it_cannot_be_measured_off_linux_or_without_proc(tmp_path, monkeypatch, kind):
    with closing(launch(Settings(**kind))) as implementation, monkeypatch.context() as patch:
        assert why_unmeasured(implementation) == ""
        patch.setattr(allocation, "OWN_SIZES", tmp_path / "absent")
        patch.setattr(footprint, "_status", lambda pid: b"")
        assert "/proc" in why_unmeasured(implementation)
        patch.setattr("sys.platform", "darwin")
        assert "only Linux" in why_unmeasured(implementation)


def test_the_verdict_says_that_it_went_untested(tmp_path):
    impl = wrapper(tmp_path)
    done = run_suite(tmp_path, impl, "best/enum/*", env={"LD_PRELOAD": "libasan-absent.so"})
    assert done.returncode == 0
    assert "untested: allocation of memory (AddressSanitizer hides it)" in done.stdout
    assert "allocation" not in run_suite(tmp_path, impl, "best/enum/*").stdout
