"""The oldest release of each dependency that pyproject.toml allows."""

import tomllib

import pytest
from support import ROOT, command, run_suite, wrapper

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
PINS = [requirement.replace(">=", "==") for requirement in PROJECT["dependencies"]]
LOG = "open('asked', 'a').write(f'{schema} {data.hex()}\\n')"
ON_A_TERMINAL = """
import sys, time
from binconform.harness.reporting import progress
sys.stderr.isatty, progress.QUIET_SECONDS = lambda: True, 0
bar = progress.Progress(2)
bar.update(1, "half way")
for _ in range(300):
    if bar.bar and bar.bar.tasks and bar.bar.tasks[0].description: break
    time.sleep(0.1)
bar.close()
"""


@pytest.mark.slow
def test_the_declared_minimums_work(tmp_path):
    oldest = tmp_path / "oldest"
    command("pip", "install", "-q", "--no-compile", f"--target={oldest}", *PINS, cwd=tmp_path, check=True)  # fmt: skip
    env = {"PYTHONPATH": str(oldest), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    env["PYTHONDONTWRITEBYTECODE"] = ""

    impl = wrapper(tmp_path, decode=LOG)
    words = "-p", "binconform.harness.plugin", impl, "--impl-scenarios=none"
    done = command("python", "-m", "pytest", *words, "-k", "property/decode", cwd=tmp_path, env=env)
    [oldest_pytest] = [pin.removeprefix("pytest==") for pin in PINS if pin.startswith("pytest=")]
    assert done.returncode == 0 and f"pytest-{oldest_pytest}" in done.stdout, done.output
    assert len((tmp_path / "asked").read_text().splitlines()) == 100

    # Streams, a known-failures file, the HTML report, a build and the progress bar use the others.
    streams = "def decode_stream(stream, schema): return decode(stream.read(), schema)"
    faulty = wrapper(tmp_path, decode="if schema == 'boolean': return True", extra=streams, name="faulty")  # fmt: skip
    done = run_suite(tmp_path, faulty, "boolean/*", "*/property/streams", env=env)
    assert done.returncode == 1 and "best/property/streams" in done.results, done.output
    done = command("binconform", "report", "report.json", "--output=a.html", cwd=tmp_path, env=env)
    assert "boolean" in (tmp_path / "a.html").read_text(), done.output
    done = run_suite(tmp_path, faulty, "boolean/*", "--write-known", env=env)
    assert done.returncode == 0, done.output
    (tmp_path / "own.c").write_text("#error it was compiled")
    assert "own.c" in run_suite(tmp_path, "--impl=own.c", env=env).stderr
    assert (tmp_path / ".binconform/lock").exists()
    done = command("python", "-c", ON_A_TERMINAL, cwd=tmp_path, env=env | {"TERM": "xterm", "FORCE_COLOR": "1"})  # fmt: skip
    assert done.returncode == 0 and "half way" in done.stderr, done.output
