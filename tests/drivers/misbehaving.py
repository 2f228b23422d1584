"""A codec that does what its input says, as a module and as a program. It knows no format."""

import json
import mmap
import os
import signal
import sys
import time

FORMAT = "best"
kept = []


def leave_a_daemon(folder):
    """In a session of its own, orphaned, and holding our pipes."""
    if middle := os.fork():
        os.waitpid(middle, 0)
        return
    os.setsid()
    if daemon := os.fork():
        open(os.path.join(folder, str(daemon)), "w").close()
        os._exit(0)
    time.sleep(120)
    os._exit(0)


def decode(data, schema):
    action, token = data.decode().split()[:2]
    os.write(2, f"working on {token}\n".encode())
    if action in ("daemon", "daemon-and-die", "daemon-and-spin"):
        leave_a_daemon(schema)
    if action == "chatter":
        os.write(2, b"noise\n" * 50_000)
    elif action in ("die", "daemon-and-die"):
        os._exit(3)
    elif action == "kill":
        os.kill(os.getpid(), signal.SIGKILL)
    elif action == "stop":
        os.kill(os.getpid(), signal.SIGSTOP)
    elif action == "hang-up":
        os.closerange(0, 20)
        time.sleep(120)
    elif action == "interrupt":
        os.kill(os.getppid(), signal.SIGUSR1)
        time.sleep(120)
    elif action == "flood":
        return "x" * 500_000
    elif action == "swell":
        kept.append(b"x" * 150_000_000)
        time.sleep(120)
    elif action == "allocate":
        mmap.mmap(-1, 2**30, mmap.MAP_PRIVATE).close()
    elif action == "allocate-and-keep":
        kept.append(mmap.mmap(-1, 2**30, mmap.MAP_PRIVATE))
    elif action == "reserve":
        kept.append(mmap.mmap(-1, 2**33, mmap.MAP_PRIVATE, 0))
    elif action == "collect" and len(kept) > 1:  # a heap that grows because of earlier calls
        kept.append(mmap.mmap(-1, 2**30, mmap.MAP_PRIVATE))
    while action in ("spin", "daemon-and-spin"):
        pass
    return token


def serve():
    for request in map(json.loads, sys.stdin):
        if "--vast-stack" in sys.argv and "id" in request:
            mmap.mmap(-1, 2**30, mmap.MAP_PRIVATE).close()
        if request["op"] == "hello":
            answer = {"protocol": 1, "format": FORMAT}
        elif request["hex"]:
            answer = {"value": decode(bytes.fromhex(request["hex"]), request["schema"])}
        else:
            answer = {"rejected": "empty"}
        print(json.dumps({"id": request.get("id"), **answer}), flush=True)


if __name__ == "__main__":
    serve()
