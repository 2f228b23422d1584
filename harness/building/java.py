"""Java. The codec's sources are compiled with the adapter, so that no stale class is tested."""

import glob
import os
import re
import shutil
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from binconform.harness.loading.files import read_text

from .adapter import Adapter, without_comments
from .support import support_files, update
from .tools import build_if_stale, find_tool, run_tool

SUPPORT = "binconform-java"
# Where Maven and Gradle put classes and resources, and where a project keeps its jars.
CLASS_PATH = [
    *("target/classes", "build/classes/java/main", "build/resources/main"),
    *("target/dependency/*", "lib/*"),
]
JVM_OPTIONS = [
    *("-Xmx640m", "-XX:+UseSerialGC"),  # uncollected garbage must not exceed --memory
    "-XX:-OmitStackTraceInFastThrow",  # keep the stack trace of a frequent exception
    *("-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-Xlog:all=warning:stderr"),
]
ADVICE = (
    "To change the build, set the binconform-sources and binconform-classpath comments in {}.\n"
    "If a Maven dependency is missing, run: mvn compile dependency:copy-dependencies"
)
AGENT = "jacocoagent.jar"
# Where Debian, Maven and Gradle keep JaCoCo's agent, or a jar that contains it.
AGENT_PLACES = [
    "/usr/share/java/org.jacoco.agent.jar",
    "~/.m2/repository/org/jacoco/org.jacoco.agent/*/org.jacoco.agent-*.jar",
    "~/.gradle/caches/modules-2/files-2.1/org.jacoco/org.jacoco.agent/*/*/org.jacoco.agent-*.jar",
]
NO_AGENT = (
    "warning: JaCoCo was not found, so the codec's own coverage cannot guide the search. "
    f"Put its {AGENT} in {SUPPORT}/, or: apt-get install libjacoco-java"
)


def build(adapter: Adapter, coverage: bool) -> list[str]:
    classes, class_path = adapter.work / f"{adapter.file.stem}-classes", _class_path(adapter)
    ours = [path for path in support_files(adapter) if path.suffix == ".java" and path.exists()]
    sources = [adapter.file, *ours, *_sources(adapter)]
    javac, java = (_jdk_tool(adapter, name) for name in ("javac", "java"))
    listing = adapter.work / f"{adapter.file.stem}-sources"  # may be too long for a command line
    command = [javac, "-g", "-nowarn", "-encoding", "UTF-8", "-d", str(classes)]
    command += ["-cp", os.pathsep.join(map(str, class_path)), f"@{listing}"]

    def inputs() -> Iterator[Path]:
        yield from (*sources, Path(javac))
        for entry in class_path:
            yield from entry.parent.glob("*.jar") if entry.name == "*" else entry.rglob("*.class")
            yield from [entry] if entry.is_file() else []

    def compile() -> None:
        shutil.rmtree(classes, ignore_errors=True)
        names = (Path(os.path.relpath(path, adapter.project)).as_posix() for path in sources)
        update(listing, "".join(f'"{name}"\n' for name in names))
        run_tool(adapter, command, adapter.project, advice=ADVICE.format(adapter.file.name))

    build_if_stale(classes, [*command, *map(str, sources)], inputs, compile)
    package = re.search(r"^\s*package\s+([\w.]+)", without_comments(adapter.text), re.MULTILINE)
    main = f"{package[1]}.{adapter.file.stem}" if package else adapter.file.stem
    options = [*JVM_OPTIONS, *_old_options(adapter), *(adapter.setting("flags") or [])]
    options += _agent_option(adapter, main) if coverage else []
    return [java, *options, "-cp", os.pathsep.join(map(str, [classes, *class_path])), main]


def _jdk_tool(adapter: Adapter, name: str) -> str:
    """Look in JAVA_HOME before the PATH, as Maven and Gradle do."""
    home = os.environ.get("JAVA_HOME")
    return (home and shutil.which(name, path=Path(home, "bin"))) or find_tool(adapter, name)


def _sources(adapter: Adapter) -> list[Path]:
    patterns = adapter.setting("sources")
    if patterns is None:
        # An adapter of an earlier release was compiled against the project's own classes.
        patterns = ["*.java"] if _old_options(adapter) else usual_sources(adapter.project)
    paths = (adapter.project / name for name in adapter.matching(patterns))
    return [path for path in paths if path.name != "module-info.java"]


def usual_sources(project: Path) -> list[str]:
    is_standard = (project / "src" / "main").is_dir()
    return ["*.java", "src/main/java/**/*.java" if is_standard else "src/**/*.java"]


def _class_path(adapter: Adapter) -> list[Path]:
    entries, old = adapter.setting("classpath"), _old_options(adapter)
    if entries is None and "-cp" in old[:-1]:
        entries = old[old.index("-cp") + 1].split(os.pathsep)
    return [adapter.project / entry for entry in (CLASS_PATH if entries is None else entries)]


def _old_options(adapter: Adapter) -> list[str]:
    """The JVM options in the file that `init` wrote in earlier releases, if it is there."""
    file = adapter.folder / SUPPORT / "options"
    return re.sub(r"#.*", "", read_text(file)).split() if file.is_file() else []


def _agent_option(adapter: Adapter, main: str) -> list[str]:
    agent = adapter.work / AGENT
    places = [glob.escape(str(adapter.folder / SUPPORT / AGENT)), *AGENT_PLACES]
    for place in places:
        for jar in sorted(glob.glob(os.path.expanduser(place)), key=_version, reverse=True):
            if content := _agent_in(Path(jar)):
                update(agent, content)
                ours = f"binconform.*:{main}:{main}$*"
                return [f"-javaagent:{agent}=output=none,sessionid=fuzz,excludes={ours}"]
    print(NO_AGENT, file=sys.stderr)
    return []


def _version(path: str) -> list[int]:
    return list(map(int, re.findall(r"\d+", os.path.basename(path))))


def _agent_in(jar: Path) -> bytes | None:
    with suppress(OSError, KeyError, zipfile.BadZipFile), zipfile.ZipFile(jar) as archive:
        if AGENT in archive.namelist():
            return archive.read(AGENT)
        if b"Premain-Class" in archive.read("META-INF/MANIFEST.MF"):
            return jar.read_bytes()
    return None
