"""Runs our commands and pytest in forks of a process that has already imported them.

Importing is half the cost of a small run, and the tests make hundreds. Each fork is still a fresh
process, with its own folder, output and exit status.
"""

import gc
import json
import os
import signal
import subprocess
import sys
import weakref
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from tempfile import TemporaryDirectory

# By program, the modules that it would import later on. Hypothesis is left to pytest, which warns
# of a plugin that was imported before it.
LATER_IMPORTS = {
    "binconform": ["commands.run", "running.stream_property", "running.properties"],
    "binconform-fuzz": ["running.run"],
    "pytest": ["pytest_front"],
}  # fmt: skip
# Variables whose names start so are read as a process starts, and a fork would not notice them.
READ_AT_START = ("PYTHON", "LD_", "LC_", "LANG", "TZ", "CI", "HYPOTHESIS", "BINCONFORM_FORMATS")


class Preloaded:
    def __init__(self, program, environment):
        words, pipe = [sys.executable, "-P", __file__, program], subprocess.PIPE
        self.server = subprocess.Popen(words, stdin=pipe, stdout=pipe, env=environment, text=True)
        weakref.finalize(self, self.server.communicate)  # it ends when its stdin does

    def run(self, words, cwd, variables, timeout):
        """As subprocess.run, with the output captured as text."""
        with TemporaryDirectory() as folder:
            outputs = [os.path.join(folder, name) for name in ("stdout", "stderr")]
            request = [words, os.path.abspath(cwd), variables, outputs, timeout]
            print(json.dumps(request), file=self.server.stdin, flush=True)
            status = json.loads(self.server.stdout.readline())
            stdout, stderr = (Path(path).read_text() for path in outputs)
        if status is None:
            raise subprocess.TimeoutExpired(words, timeout, stdout, stderr)
        return subprocess.CompletedProcess(words, status, stdout, stderr)


def status_of(child, timeout):
    """The child's exit status, or None if it had to be killed."""
    killed = []
    signal.signal(signal.SIGALRM, lambda *_: killed.append(os.kill(child, signal.SIGKILL)))
    signal.alarm(int(timeout))
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    signal.alarm(0)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    return None if killed else status


def serve(program):
    [script] = entry_points(group="console_scripts", name=program)
    main = script.load()
    for name in LATER_IMPORTS[program]:
        import_module(f"binconform.harness.{name}")
    gc.freeze()  # so that no fork has to copy or collect these objects
    for line in sys.stdin:
        words, cwd, variables, outputs, timeout = json.loads(line)
        if child := os.fork():
            print(json.dumps(status_of(child, timeout)), flush=True)
            continue
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        for descriptor, path in enumerate(outputs, 1):
            os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND), descriptor)
        os.chdir(cwd)
        os.environ.update(variables)
        sys.argv, sys.path[:0] = words, [os.path.dirname(words[0])]
        sys.exit(main())


if __name__ == "__main__":
    serve(sys.argv[1])
