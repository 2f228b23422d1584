"""Runs `binconform` in forks of a process that has already imported it.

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
from pathlib import Path
from tempfile import TemporaryDirectory


class Preloaded:
    def __init__(self, environment):
        words, pipe = [sys.executable, "-P", __file__], subprocess.PIPE
        self.server = subprocess.Popen(words, stdin=pipe, stdout=pipe, env=environment, text=True)
        weakref.finalize(self, self.server.communicate)  # it ends when its stdin does

    def run(self, words, cwd, timeout):
        """As subprocess.run, with the output captured as text."""
        with TemporaryDirectory() as folder:
            outputs = [os.path.join(folder, name) for name in ("stdout", "stderr")]
            request = [words, os.path.abspath(cwd), outputs, timeout]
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


def serve():
    import binconform.harness.commands.run  # noqa: F401
    from binconform.harness.cli import main

    gc.freeze()  # so that no fork has to copy or collect these objects
    for line in sys.stdin:
        words, cwd, outputs, timeout = json.loads(line)
        if child := os.fork():
            print(json.dumps(status_of(child, timeout)), flush=True)
            continue
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        for descriptor, path in enumerate(outputs, 1):
            os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND), descriptor)
        os.chdir(cwd)
        sys.argv, sys.path[:0] = words, [os.path.dirname(words[0])]
        sys.exit(main())


if __name__ == "__main__":
    serve()
