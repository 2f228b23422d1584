"""The child under random misbehaviour, and its allocations as seen from outside."""

import shlex
import signal
import sys
import threading
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

import psutil
import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test

from binconform.harness.drivers import connection, guarded_process, pipes
from binconform.harness.drivers.guarded_process import Process, Program
from binconform.harness.drivers.launch import launch
from binconform.harness.loading.settings import Settings

HERE = Path(__file__).parent
PROGRAM = shlex.join([sys.executable, "-S", str(HERE / "misbehaving.py")])
PATIENT, HASTY = 60, 0.05
HARMLESS = ["answer", "chatter", "daemon"]
HANGS = ["spin", "stop", "hang-up"]
DEATHS = {
    "die": "exited with status 3",
    "daemon-and-die": "exited with status 3",
    "kill": "died of SIGKILL",
}
FAULTS = [*HANGS, *DEATHS, "flood", "swell"]
# Some requests are larger than a pipe holds, so that a fault finds us in the middle of a write.
STEPS = st.tuples(st.sampled_from(HARMLESS * 2 + FAULTS), st.sampled_from([0, 0, 70_000]))


class Abandoned(BaseException):
    pass


def abandon(*_):
    raise Abandoned


def request(action, token="x", folder=None, padding=0, **more):
    data = f"{action} {token} {' ' * padding}".encode()
    return {"op": "decode", "schema": folder, "options": {}, "hex": data.hex(), **more}


def is_running(pid):
    with suppress(psutil.NoSuchProcess):
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    return False


class Driving(RuleBasedStateMachine):
    """Each request has a token, so an answer or an excerpt that strays to another is seen."""

    def __init__(self, options, folder, seen):
        super().__init__()
        self.child = launch(Settings(**options, folder=HERE, timeout=PATIENT, memory=120))
        self.folder, self.seen, self.tokens, self.pids = folder, seen, count(), set()

    def prepare(self, action, padding):
        token = f"token-{next(self.tokens)}"
        return action, token, request(action, token, str(self.folder), padding)

    def check(self, action, token, asked):
        self.seen.add(action)
        self.child.timeout = HASTY if action in HANGS else PATIENT
        [reply] = self.child.ask(asked)
        if self.child.process:
            self.pids.add(self.child.process.popen.pid)
        if action in HARMLESS:
            assert (reply.kind, reply.content) == ("value", token)
        elif action in HANGS:
            assert reply.kind == "timeout"
        elif action == "flood":
            assert reply.kind == "garbled"
        elif action == "swell":
            assert (reply.kind, reply.content) == ("crash", "outgrew the memory limit of 120 MiB")
        else:
            assert (reply.kind, reply.content) == ("crash", f"{DEATHS[action]}\nworking on {token}")

    @rule(step=STEPS)
    def ask(self, step):
        self.check(*self.prepare(*step))

    @rule(steps=st.lists(STEPS, min_size=2, max_size=4), left_out=st.integers(0, 6))
    def run_ahead(self, steps, left_out):
        planned = [self.prepare(*step) for step in steps]
        self.child.send_ahead([asked for _, _, asked in planned])
        for step in planned[:left_out] + planned[left_out + 1 :]:
            self.check(*step)

    @rule()
    def be_interrupted(self):
        self.child.timeout = PATIENT
        with pytest.raises(Abandoned):
            self.child.ask(request("interrupt"))
        self.check(*self.prepare("answer", 0))

    @rule()
    def restart(self):
        self.child.close_process()

    def teardown(self):
        self.child.close()
        daemons = [int(path.name) for path in self.folder.iterdir()]
        assert list(filter(is_running, [*self.pids, *daemons])) == []


@pytest.mark.parametrize("options", [{"impl_cmd": PROGRAM}, {"impl": "misbehaving"}])
def test_each_fault_costs_one_case(options, tmp_path, monkeypatch):
    for module in (connection, guarded_process):
        monkeypatch.setattr(module, "MAX_LINE_BYTES", 300_000)
    seen = set()
    budget = settings(
        max_examples=5 if "impl" in options else 10,
        stateful_step_count=12,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    before = signal.signal(signal.SIGUSR1, abandon)
    try:
        machine = seed(11)(lambda: Driving(options, tmp_path, seen))
        run_state_machine_as_test(machine, settings=budget)
    finally:
        signal.signal(signal.SIGUSR1, before)
    assert len(seen & set(FAULTS)) >= 4


def test_where_pipes_cannot_be_polled_threads_relay_them(monkeypatch):
    monkeypatch.setattr(pipes, "CAN_POLL_PIPES", False)
    with closing(launch(Settings(impl_cmd=PROGRAM, timeout=PATIENT))) as child:
        asked = [request(action, padding=500_000) for action in ("chatter", "die", "answer")]
        assert [child.ask(one)[0].kind for one in asked] == ["value", "crash", "value"]


def test_a_long_request_gets_more_time():
    with closing(launch(Settings(impl_cmd=PROGRAM, timeout=HASTY))) as child:
        assert child.ask(request("spin", padding=2**19))[0].content == "no answer in 0.15 s"


def watched(child, *actions):
    return [child.ask(request(action, max_memory=2**20))[0].kind for action in actions]


@pytest.mark.parametrize("action", ["allocate", "allocate-and-keep"])
def test_an_untouched_allocation_is_a_crash_every_time(action):
    with closing(launch(Settings(impl_cmd=PROGRAM, timeout=PATIENT))) as child:
        assert watched(child, action, "answer", action) == ["crash", "value", "crash"]
        # Without the key nothing is watched, and the peak that this leaves hides no later one.
        assert child.ask(request(action))[0].kind == "value"
        assert watched(child, action) == ["crash"]
        assert child.ask(request(action, max_memory=2**31))[0].kind == "value"


@pytest.mark.parametrize("flag", ["", "--vast-stack"])
def test_what_a_runtime_does_for_itself_is_no_alarm(flag):
    with closing(launch(Settings(impl_cmd=f"{PROGRAM} {flag}", timeout=PATIENT))) as child:
        assert watched(child, "reserve", "reserve", "collect", "answer") == ["value"] * 4


def test_a_child_is_reaped_after_an_interrupt_inside_poll(tmp_path):
    process = Process(Program([sys.executable, "-c", "input()"], tmp_path, {}, 1024))
    process.popen._waitpid_lock.acquire()  # as an exception between two of poll's lines leaves it
    closing = threading.Thread(target=process.close, daemon=True)
    closing.start()
    closing.join(60)
    assert not closing.is_alive() and process.ending() == "died of SIGKILL"
