"""JaCoCo's agent, which gives the fuzzer a Java codec's coverage."""

import glob
import os
import re
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

from binconform.harness.core.text import printable

from .adapter import Adapter
from .support import update
from .tools import run_tool

AGENT = "jacocoagent.jar"
OWN_AGENT = f"binconform-java/{AGENT}"
# Where Debian, Maven and Gradle keep the agent, or a jar that contains it.
PLACES = [
    "/usr/share/java/org.jacoco.agent-*.jar",
    "~/.m2/repository/org/jacoco/org.jacoco.agent/*/org.jacoco.agent-*.jar",
    "~/.gradle/caches/modules-2/files-2.1/org.jacoco/org.jacoco.agent/*/*/org.jacoco.agent-*.jar",
]
NOT_FOUND = "JaCoCo was not found (on Debian: apt-get install libjacoco-java)"
ADVICE = f"For the codec's own coverage, put a recent release's agent at {OWN_AGENT}"


def agent_options(adapter: Adapter, java: list[str], main: str) -> list[str]:
    """The JVM option for the user's own agent, or else the newest. `java` can run `main`."""
    agent = adapter.work / AGENT
    found = [Path(jar) for place in PLACES for jar in glob.glob(os.path.expanduser(place))]
    jars = [adapter.folder / OWN_AGENT, *sorted(found, key=_version, reverse=True)]
    if not (jar := next(filter(_agent_in, jars), None)):
        print(f"warning: {NOT_FOUND}. {ADVICE}", file=sys.stderr)
        return []
    update(agent, _agent_in(jar))
    option = f"-javaagent:{agent}=output=none,sessionid=fuzz"
    # An agent that is too old for the JDK only prints an error, so try it on one class first.
    trial = [*java, f"{option},includes={main}", "--dry-run", main]
    errors = run_tool(adapter, trial, adapter.project, advice=ADVICE).stderr
    if causes := re.findall(r"^Caused by: (.*)", errors, re.MULTILINE):
        problem = printable(f"{jar} does not work with this JDK: {causes[-1].strip()}")
        print(f"warning: {problem}. {ADVICE}", file=sys.stderr)
    return [f"{option},excludes=binconform.*:{main}:{main}$*"]


def _version(jar: Path) -> list[int]:
    return list(map(int, re.findall(r"\d+", jar.name)))


def _agent_in(jar: Path) -> bytes:
    with suppress(OSError, KeyError, zipfile.BadZipFile), zipfile.ZipFile(jar) as archive:
        if AGENT in archive.namelist():
            return archive.read(AGENT)
        if b"Premain-Class" in archive.read("META-INF/MANIFEST.MF"):
            return jar.read_bytes()
    return b""
