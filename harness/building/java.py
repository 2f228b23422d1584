"""Java. The codec's sources are compiled with the adapter, so that no stale class is tested."""

import io
import os
import re
import shutil
import sys
import zipfile
from pathlib import Path

from binconform.harness.core.text import printable
from binconform.harness.loading.files import read_text

from .adapter import Adapter, without_comments
from .jacoco import agent_options
from .support import support_files, update
from .tools import find_tool, run_tool

SUPPORT = "binconform-java"
# Where Maven and Gradle put classes and resources, and where a project keeps its jars.
CLASS_PATH = [
    *("target/classes", "build/classes/java/main", "build/resources/main"),
    *("target/dependency/*", "build/dependency/*", "lib/*"),
]
USUAL_BUILD = re.compile(r"(.*/|)(?:target/classes|build/classes/java/main)")
GENERATED_SOURCES = ["target/generated-sources/*/", "build/generated/sources/*/java/main/"]
RESOURCES, MODULE_INFO = "src/main/resources", "module-info.java"
NOT_RESOURCES = shutil.ignore_patterns("*.class", "*.java", ".*")
# javac does not run long enough to gain from the JVM's optimising compiler.
JAVAC_OPTIONS = [
    "-g",
    "-nowarn",
    "-encoding",
    "UTF-8",
    "-Xprefer:source",
    "-J-XX:TieredStopAtLevel=1",
]
JVM_OPTIONS = [
    *("-Xmx640m", "-XX:+UseSerialGC"),  # uncollected garbage must not exceed --memory
    "-XX:-OmitStackTraceInFastThrow",  # keep the stack trace of a frequent exception
    *("-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-Xlog:all=warning:stderr"),
]
ADVICE = (
    "To change the build, set the binconform-sources and binconform-classpath comments in {}.\n"
    "If a dependency is missing, run one of these:\n"
    "  mvn compile dependency:copy-dependencies\n"
    f"  ./gradlew --init-script {SUPPORT}/dependencies.gradle classes binconformDependencies"
)
NEWER_SOURCE = (
    "warning: {} is newer than its class in {}, which is what is tested. "
    "Build it again, or list it in the comment binconform-sources."
)


def build(adapter: Adapter, coverage: bool) -> list[str]:
    patterns = _source_patterns(adapter)
    sources, given = _files(adapter, patterns), _class_path(adapter)
    old_builds = [entry for entry in given if _is_old_build(adapter, entry, patterns, sources)]
    class_path = [entry for entry in given if entry not in old_builds]
    classes = adapter.work / f"{adapter.file.stem}-classes"
    shutil.rmtree(classes, ignore_errors=True)
    resources = [*old_builds, adapter.project / RESOURCES] if patterns else []
    for folder in filter(Path.is_dir, resources):
        shutil.copytree(folder, classes, ignore=NOT_RESOURCES, dirs_exist_ok=True)
    generated = _files(adapter, GENERATED_SOURCES if old_builds else [])
    _compile(adapter, sources, [*class_path, *generated], classes)
    _warn_of_newer_sources(adapter, [classes, *class_path], sources)

    jar, main = _packed(classes), _class_name(adapter.file).replace("/", ".")
    java = [_jdk_tool(adapter, "java"), *JVM_OPTIONS, *_old_options(adapter)]
    java += [*(adapter.setting("flags") or []), "-cp", _joined([jar, *class_path])]
    return [*java, *(agent_options(adapter, java, main) if coverage else []), main]


def _compile(adapter: Adapter, sources: list[Path], class_path: list[Path], classes: Path) -> None:
    ours = [path for path in support_files(adapter) if path.suffix == ".java" and path.exists()]
    names = (os.path.relpath(path, adapter.project) for path in (adapter.file, *ours, *sources))
    listing = adapter.work / f"{adapter.file.stem}-sources"  # may be too long for a command line
    update(listing, "".join(f'"{Path(name).as_posix()}"\n' for name in names))
    command = [_jdk_tool(adapter, "javac"), *JAVAC_OPTIONS, "-d", str(classes), f"@{listing}"]
    command += ["-cp", _joined([classes, *class_path])]
    # javac also compiles the sources that it finds on the class path. Keep it to folders, as a jar
    # may hold sources too; but a module-info.java in one would make it compile a module.
    folders = [classes, *filter(Path.is_dir, class_path)]
    if not any((folder / MODULE_INFO).exists() for folder in folders):
        command += ["-sourcepath", _joined(folders)]
    run_tool(adapter, command, adapter.project, advice=ADVICE.format(adapter.file.name))


def _packed(classes: Path) -> Path:
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for path in sorted(filter(Path.is_file, classes.rglob("*"))):
            archive.writestr(zipfile.ZipInfo(str(path.relative_to(classes))), path.read_bytes())
    update(jar := classes.with_suffix(".jar"), content.getvalue())
    return jar


def _is_old_build(adapter: Adapter, entry: Path, patterns: list[str], sources: list[Path]) -> bool:
    """Whether a folder has classes of sources that we compile, or of those that were deleted."""
    usual = USUAL_BUILD.fullmatch(Path(os.path.relpath(entry, adapter.project)).as_posix())
    if usual and any(p.removeprefix("./").startswith((f"{usual[1]}src/", "**")) for p in patterns):
        return True
    return entry.is_dir() and any((entry / f"{_class_name(s)}.class").exists() for s in sources)


def _warn_of_newer_sources(adapter: Adapter, class_path: list[Path], compiled: list[Path]) -> None:
    places = [*usual_sources(adapter.project), "*/src/main/java/**/*.java"]
    others = {f"{_class_name(s)}.class": s for s in {*_files(adapter, places)} - {*compiled}}
    for entry in class_path if others else ():
        for home in sorted(entry.parent.glob("*.jar")) if entry.name == "*" else [entry]:
            is_jar = zipfile.is_zipfile(home)
            root = zipfile.Path(home) if is_jar else home
            for name in sorted(name for name in others if (root / name).exists()):
                source, built = others.pop(name), home if is_jar else home / name
                if source.stat().st_mtime > built.stat().st_mtime:
                    print(printable(NEWER_SOURCE.format(source, home)), file=sys.stderr)
                    return


def _class_name(source: Path) -> str:
    """Such as org/example/Codec."""
    code = without_comments(source.read_text("utf-8", "replace"))
    package = re.search(r"^\W*package\s+([\w.]+)", code, re.MULTILINE)
    return f"{package[1]}.{source.stem}".replace(".", "/") if package else source.stem


def _joined(paths: list[Path]) -> str:
    return os.pathsep.join(map(str, paths))


def _jdk_tool(adapter: Adapter, name: str) -> str:
    """Look in JAVA_HOME before the PATH, as Maven and Gradle do."""
    home = os.environ.get("JAVA_HOME")
    return (home and shutil.which(name, path=Path(home, "bin"))) or find_tool(adapter, name)


def _source_patterns(adapter: Adapter) -> list[str]:
    if (patterns := adapter.setting("sources")) is not None:
        return patterns
    # An adapter of an earlier release was compiled against the project's own classes.
    return ["*.java"] if _old_options(adapter) else usual_sources(adapter.project)


def _files(adapter: Adapter, patterns: list[str]) -> list[Path]:
    paths = (adapter.project / name for name in adapter.matching(patterns))
    return [path for path in paths if path.name != MODULE_INFO]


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
