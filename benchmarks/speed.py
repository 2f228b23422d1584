"""The speed targets, each as a ratio of two things measured side by side in one run.

Usage: `python -m benchmarks.speed [run] [pytest] [unused] [scaling] [jsbinary] [scenarios]
[causes] [explain]`
"""

import json
import os
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import js_binary

from binconform.harness.adapters import js_binary_py
from binconform.harness.cli import main as binconform
from binconform.harness.core.notation import to_notation
from binconform.harness.judging.judge import stream_request
from binconform.harness.loading.suite import load_suite
from binconform.reference import FORMATS, codec, jsbinary

from .explaining import explaining
from .first_run import first_run
from .scenario_cost import scenarios

SAMPLED = 7  # of the cases, every seventh gets a process, and stands for the rest
WORKER = "binconform.harness.drivers.python.server"
BIN = Path(sys.executable).parent
# As on a user's machine, Python may cache its bytecode.
ENVIRONMENT = {name: text for name, text in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
ITEM = {"name": "caf\xe9 au lait", "count": 70000, "tags": ["a", "bc"], "price": 2.5}
NUMBER_TYPES = {"jsbinary": ("uint", "float"), "gambas": ("integer", "float")}

# (what is measured, the ratio, the target, whether it is met)
Figure = tuple[str, float, str, bool]


def fastest(rounds: int, *actions: Callable[[], object]) -> list[float]:
    """The best time of each action. They take turns, so that noise falls on all alike."""
    best = [float("inf")] * len(actions)
    for _ in range(rounds):
        for index, action in enumerate(actions):
            began = time.perf_counter()
            action()
            best[index] = min(best[index], time.perf_counter() - began)
    return best


def command(folder: Path, program: str, *arguments: str, stdin: str = "") -> Callable[[], object]:
    words = [str(BIN / program), *arguments]
    quiet = subprocess.DEVNULL
    return partial(
        subprocess.run,
        words,
        input=stdin.encode(),
        cwd=folder,
        env=ENVIRONMENT,
        stdout=quiet,
        check=True,
    )


def run(folder: Path) -> Iterator[Figure]:
    """The baseline starts our own worker for each case, and neither loads vectors nor judges."""
    for format in FORMATS:
        module = f"binconform.reference.{format}"
        cases, by_case = load_suite(format).cases(), 0.0
        for case in cases[::SAMPLED]:
            vector = case.vector
            request = {
                "id": 1,
                **stream_request(vector.stream, "decode", None),
                "hex": vector.data.hex(),
            }
            if case.operation == "encode":
                noted = to_notation(vector.value, vector.stream.root, vector.stream.grammar)
                request |= {"op": "encode", "value": noted}
            lengths = vector.prefix_lengths() if case.operation == "truncate" else []
            line = json.dumps({**request, "prefixes": lengths}) + "\n"
            worker = command(folder, "python", "-m", WORKER, module, stdin=line)
            by_case += fastest(1, worker)[0]
        [ours] = fastest(
            5, command(folder, "binconform", "run", f"--impl={module}", "--scenarios=none")
        )
        ratio = by_case * len(cases) / len(cases[::SAMPLED]) / ours
        yield f"a process a case / `binconform run`, {format}", ratio, "at least 50", ratio >= 50


def pytest(folder: Path) -> Iterator[Figure]:
    for format in FORMATS:
        count = len(load_suite(format).cases())
        test = f"import pytest\n@pytest.mark.parametrize('n', range({count}))\ndef test(n): pass\n"
        (folder / "test_empty.py").write_text(test)
        ours, empty = fastest(
            15,
            command(
                folder,
                "pytest",
                "-q",
                f"--impl=binconform.reference.{format}",
                "--impl-scenarios=none",
                "-m",
                "not hypothesis",
            ),
            command(folder, "pytest", "-q", "test_empty.py"),
        )
        ratio = ours / empty
        yield f"`pytest --impl` / as many empty tests, {format}", ratio, "at most 1.5", ratio <= 1.5


def unused(folder: Path) -> Iterator[Figure]:
    (folder / "test_one.py").write_text("def test(): pass\n")
    one_test = partial(command, folder, "pytest", "-q", "test_one.py", "-p")
    loaded, blocked = fastest(60, one_test("no:nothing"), one_test("no:binconform"))
    ratio = loaded / blocked
    yield "one test, plugin unused / plugin blocked", ratio, "under 1.03", ratio < 1.03


def items_schema(format: str) -> Any:
    whole, real = NUMBER_TYPES.get(format, ("integer", "double"))
    fields = [["name", "string"], ["count", whole], ["tags", {"array": "string"}], ["price", real]]
    return {"array": {"record": fields}} if codec(format).GRAMMAR.scalars else None


def items(count: int) -> Any:
    return json.loads(json.dumps([ITEM] * count))


def peak_memory(action: Callable[[], object]) -> int:
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def tenfold(
    name: str, small: Callable[[], object], large: Callable[[], object]
) -> Iterator[Figure]:
    def small_ten_times() -> None:
        """As long as the large run, since a short one more often escapes the machine's noise."""
        for _ in range(10):
            small()

    rounds = [fastest(1, small_ten_times, large) for _ in range(9)]
    for what, ratio in (
        ("time", median(10 * after / before for before, after in rounds)),
        ("memory", peak_memory(large) / peak_memory(small)),
    ):
        yield f"{what} for ten times the {name}", ratio, "at most 12", ratio <= 12


def scaling(folder: Path) -> Iterator[Figure]:
    def round_trip(format: str, value: Any) -> None:
        schema = items_schema(format)
        codec(format).decode(codec(format).encode(value, schema), schema)

    def run_vectors(path: Path) -> None:
        with open(os.devnull, "w") as nowhere, redirect_stdout(nowhere):
            binconform(
                ["run", "--impl=binconform.reference.best", f"--vectors={path}", "best/own/*"]
            )

    for format in FORMATS:
        yield from tenfold(
            f"data, {format}", *(partial(round_trip, format, items(n)) for n in (2000, 20_000))
        )
    paths = []
    for count in (2000, 20_000):
        vectors = (
            f'- {{id: own/{n}, schema: short, value: {n}, hex: "{n:04x}"}}\n' for n in range(count)
        )
        paths.append(folder / f"{count}.yaml")
        paths[-1].write_text("format: best\nvectors:\n" + "".join(vectors))
    yield from tenfold("vectors", *(partial(run_vectors, path) for path in paths))


def against_pypi(folder: Path) -> Iterator[Figure]:
    """PyPI's side is the bare library with its Type built beforehand, not our adapter."""
    schema, value = items_schema("jsbinary"), items(5000)
    data = jsbinary.encode(value, schema)
    theirs = js_binary.Type(js_binary_py.native_schema(schema))
    for name, subject in (("encode", value), ("decode", data)):
        ours, pypi = fastest(
            15,
            partial(getattr(jsbinary, name), subject, schema),
            partial(getattr(theirs, name), subject),
        )
        yield f"js-binary {name}, reference / PyPI", ours / pypi, "at most 2", ours / pypi <= 2


PARTS: dict[str, Callable[[Path], Iterator[Figure]]] = {
    "run": run,
    "pytest": pytest,
    "unused": unused,
    "scaling": scaling,
    "jsbinary": against_pypi,
    "scenarios": scenarios,
    "causes": first_run,
    "explain": lambda _: explaining(),
}


def main() -> None:
    print("| Measured | Ratio | Target | Met |\n|---|--:|---|---|")
    for part in sys.argv[1:] or PARTS:
        with TemporaryDirectory() as folder:
            for name, ratio, target, met in PARTS[part](Path(folder)):
                print(f"| {name} | {ratio:.2f} | {target} | {'yes' if met else 'no'} |", flush=True)


if __name__ == "__main__":
    main()
