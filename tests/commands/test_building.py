"""`--impl FILE`: our support code, the build, and what the user's project sees of them."""

import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml
from support import BIN, command, environment, need, need_atheris, run_suite, write

from binconform.harness import __version__
from binconform.harness.building import command as building
from binconform.harness.building import support
from binconform.harness.building.adapter import Adapter
from binconform.harness.commands.scaffold import WORKFLOW, load_skeleton, scaffold
from binconform.harness.core.errors import SetupError
from binconform.harness.drivers import launch
from binconform.harness.loading.settings import Settings

CODECS = Path(__file__).parent / "codecs"
LANGUAGES = ["go", "rust", "c", "java", "node", "php"]
CASE = "jsbinary/uint/zero/decode"


def tool(folder, *words, **variables):
    done = subprocess.run(
        words, cwd=folder, env=environment(**variables), capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def untracked(folder):
    need("git", "git")
    tool(folder, "git", "init", "-q")
    return set(tool(folder, "git", "ls-files", "--others", "--exclude-standard").splitlines())


def started(folder, language):
    scaffold(language, "jsbinary", folder)
    return Adapter(folder / load_skeleton(language).edit)


def ages(folder):
    return {
        path: path.stat().st_mtime_ns
        for path in folder.rglob("*")
        if path.is_file() and path.name != "lock"
    }


@pytest.fixture
def c_project(tmp_path):
    need("cc", "gcc")
    return Path(shutil.copytree(CODECS / "c", tmp_path / "a $ é#"))


@pytest.mark.parametrize("language", LANGUAGES)
def test_git_sees_only_the_users_own_short_files(tmp_path, language):
    adapter = started(tmp_path, language)
    own = {
        load_skeleton(language).edit,
        WORKFLOW,
        *(["conformance/Cargo.toml"] * (language == "rust")),
    }
    assert untracked(tmp_path) == own
    assert sum(len((tmp_path / name).read_text().splitlines()) for name in own) <= 120
    ours = [path for path in support.support_files(adapter) if path.suffix != ".json"]
    assert ours and all(f"binconform {__version__}" in path.read_text()[:100] for path in ours)


@pytest.mark.parametrize("language", LANGUAGES)
def test_support_code_that_differs_is_renewed(tmp_path, language):
    adapter = started(tmp_path, language)
    files = support.support_files(adapter)
    first, *_, last = (path for path in files if path.suffix != ".json")
    first.write_text(files[first].replace(__version__, "0.0.1"))
    last.write_text(files[last] + "// edited\n")
    said = scaffold(language, "jsbinary", tmp_path)
    assert [line.split()[1] for line in said.splitlines() if "out of date" in line] == [
        f"{first},",
        f"{last},",
    ]
    assert {path: path.read_text() for path in files} == files
    before = ages(tmp_path)
    assert support.renew(adapter) == {} and ages(tmp_path) == before


@pytest.mark.parametrize("language", LANGUAGES)
def test_committed_support_code_is_left_alone_and_init_says_how_to_move(tmp_path, language):
    adapter = started(tmp_path, language)
    old, *others = (path for path in support.support_files(adapter) if path.suffix != ".json")
    old.write_text("// as an earlier release wrote it\n")
    others[-1].unlink()
    before = ages(tmp_path)
    said = scaffold(language, "jsbinary", tmp_path)
    assert f"kept {old}, which is out of date" in said and ages(tmp_path) == before
    [names] = [line for line in said.splitlines() if line.startswith("    ")]
    tool(tmp_path, "sh", "-c", f"rm -r {names}")
    assert "out of date:" not in scaffold(language, "jsbinary", tmp_path)
    assert others[-1].exists() and str(old.relative_to(tmp_path)) not in untracked(tmp_path)


def test_a_gitignore_of_the_users_is_only_added_to(tmp_path):
    ignored = write(tmp_path, "conformance/.gitignore", "")
    ignored.write_bytes(b"# caf\xe9\r\n/binconform.c\r\n*.log")
    started(tmp_path, "c")
    assert ignored.read_bytes() == b"# caf\xe9\r\n/binconform.c\r\n*.log\n/binconform.h\n"


def test_an_optional_function_counts_only_once_it_is_defined(tmp_path):
    file = started(tmp_path, "go").file

    def offered(more):
        file.write_text(file.read_text() + more)
        text = support.support_files(Adapter(file))[file.with_name("optional.go")]
        return [line.split()[-1] for line in text.splitlines() if " = " in line]

    assert set(offered("/*\nfunc IsValid() {}\n*/\n")) == {"nil"}
    defined = offered('var glob = "/*"\nfunc IsValid (data []byte) {}\n/**/')
    assert [name for name in defined if name != "nil"] == ["IsValid"]


def test_a_build_error_shows_the_compilers_words(c_project):
    write(c_project, "tool.c", "int main(void) { return missing; }")  # not taken for the codec's
    header = c_project / "tiny.h"
    header.write_text(header.read_text() + "#error not\tnow\n")
    broken = run_suite(c_project, "--impl=conformance/adapter.c", CASE)
    assert broken.returncode == 2 and "Traceback" not in broken.output
    assert "tiny.h:8" in broken.stderr and "#error not" in broken.stderr
    assert "tool.c" not in broken.stderr


def test_the_comments_name_sources_and_flags(c_project):
    (c_project / "odd place").mkdir()
    for name in "tiny.c", "tiny.h":
        (c_project / name).rename(c_project / "odd place" / name)
    file = c_project / "conformance/adapter.c"
    source = file.read_text()
    file.write_text(f"// binconform-sources: tiny.c\n{source}")
    with pytest.raises(SetupError, match=r"adapter\.c: names tiny\.c, which is not in"):
        building.command_for(Adapter(file), False)
    comments = '// binconform-sources: "odd place/*.c"\n// binconform-flags: "-Iodd place" -fno-sanitize=address\n'
    file.write_text(comments + source, encoding="utf-8-sig", newline="\r\n")
    assert run_suite(c_project, f"--impl={file}", CASE).returncode == 0


def test_pytest_workers_share_one_build(c_project):
    counting = write(c_project, "counting-cc", '#!/bin/sh\necho "$@" >> calls\nexec cc "$@"\n')
    counting.chmod(0o755)
    words = "--impl", "conformance/adapter.c", "-n2", "-k", "uint/zero", "-p", "no:cacheprovider"
    done = command("pytest", *words, cwd=c_project, env={"CC": f"'{counting}'"})
    assert done.returncode == 0 and " passed" in done.stdout, done.output
    assert (c_project / "calls").read_text().count("new-adapter") == 1


def test_one_run_builds_once_and_the_next_looks_again(tmp_path, monkeypatch):
    builds = []
    monkeypatch.setattr(
        building,
        "command_for",
        lambda _, coverage: builds.append(coverage) or [sys.executable, "-c", ""],
    )
    write(tmp_path, "adapter.go", "")
    for _ in range(2):
        settings = Settings(impl="adapter.go", folder=tmp_path)
        launch.launch(settings).close()
        launch.launch(settings).close()
    launch.build_for_fuzzing(settings)
    settings.environment = {launch.COVERAGE_VARIABLE: "counters"}
    launch.launch(settings).close()
    assert builds == [False, False, True]


def test_the_fuzzer_picks_the_build_with_coverage(c_project):
    need_atheris()
    done = command(
        "binconform-fuzz",
        "--impl=conformance/adapter.c",
        "--time=3",
        "--schema=uint",
        cwd=c_project,
    )
    assert done.returncode < 2 and "its own coverage" in done.stdout, done.output


def test_the_workflows_steps_pass_in_a_fresh_clone(c_project, tmp_path):
    said = scaffold("c", "jsbinary", c_project)
    [record] = [line for line in said.splitlines() if line.endswith("--write-known")]
    tool(c_project, "sh", "-c", f"{record} --scenarios=none")
    clone = tmp_path / "clone"
    for name in untracked(c_project):
        write(clone, name, (c_project / name).read_text())
    steps = yaml.safe_load((clone / WORKFLOW).read_text())["jobs"]["conformance"]["steps"]
    few = 'binconform() { command binconform "$@" $([ $1 = run ] && echo --scenarios=none); }\n'
    for step in steps:
        if "run" in step and "env" not in step:  # all but the one that installs us
            tool(clone, "bash", "-ec", few + step["run"], GITHUB_STEP_SUMMARY="summary.md")
    assert (clone / "report.html").exists()


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_missing_tool_is_named(tmp_path, monkeypatch, language):
    adapter = started(tmp_path, language)
    for name, value in {"PATH": str(BIN), "JAVA_HOME": "", "CC": ""}.items():
        monkeypatch.setenv(name, value)
    needed = {"rust": "rustc", "c": "gcc", "java": "javac"}.get(language, language)
    with pytest.raises(SetupError, match=f"needs {needed}, which is not installed"):
        building.command_for(adapter, False)


def test_a_missing_file_is_not_taken_for_a_module_nor_a_module_for_a_file(tmp_path):
    for name in "adapter.go", "conformance/adapter.go":
        with pytest.raises(SetupError, match="no such file; `binconform init go`"):
            launch.module_name(Settings(impl=name, folder=tmp_path))
    write(tmp_path, "codec/c.py", "")
    assert launch.module_name(Settings(impl="codec.c", folder=tmp_path)) == "codec.c"


def test_an_adapter_that_speaks_the_protocol_itself_is_given_no_support_code(tmp_path):
    need("cc", "gcc")
    write(tmp_path, "own.c", '#include <stdio.h>\nint main(void) { return puts("mine") < 0; }')
    assert tool(tmp_path, *building.command_for(Adapter(tmp_path / "own.c"), True)) == "mine\n"
    assert sorted(os.listdir(tmp_path)) == [".binconform", "own.c"]


@pytest.mark.parametrize(
    ("impl", "platform", "inprocess", "obstacle"),
    [
        ("codec", "darwin", False, "on this system"),
        ("codec", "win32", False, "on this system"),
        ("codec", "linux", True, "with --inprocess"),
        ("adapter.go", "linux", False, "on adapter.go"),
        ("adapter.c", "win32", False, "on Windows"),
        ("adapter.c", "darwin", False, None),
    ],
)
def test_asan_says_where_it_cannot_work(tmp_path, monkeypatch, impl, platform, inprocess, obstacle):
    write(tmp_path, impl, "")
    monkeypatch.setattr(launch.sys, "platform", platform)
    settings = Settings(impl=impl, folder=tmp_path, asan=True, inprocess=inprocess)
    if obstacle is None:
        assert launch.environment(settings) == {}  # it has a runtime of its own
        return
    with pytest.raises(SetupError, match=f"--asan cannot work {obstacle}"):
        launch.launch(settings)


def test_an_old_go_module_does_not_see_us(tmp_path):
    need("go", "golang-go")
    manifest = write(tmp_path, "go.mod", "module example.com/m\n\ngo 1.16\n")
    write(tmp_path, "m.go", "package m\n")
    adapter = started(tmp_path, "go")
    building.command_for(adapter, False)
    assert tool(tmp_path, "go", "list", "./...") == "example.com/m\n"
    assert tool(tmp_path, "gofmt", "-l", ".") + tool(tmp_path, "go", "vet", "./...") == ""
    tool(tmp_path, "go", "mod", "tidy")
    assert manifest.read_text() == "module example.com/m\n\ngo 1.16\n"
    assert untracked(tmp_path) == {"go.mod", "m.go", "conformance/adapter.go", WORKFLOW}


def test_a_cargo_workspace_does_not_see_us(tmp_path):
    need("cargo", "cargo rustc")
    write(tmp_path, "Cargo.toml", '[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/old"]\n')
    for name, root in ("codec", "lib.rs"), ("old", "lib.rs"), ("tool", "main.rs"):
        write(
            tmp_path,
            f"crates/{name}/Cargo.toml",
            f'[package]\nname = "{name}"\nversion = "0.1.0"\n',
        )
        write(tmp_path, f"crates/{name}/src/{root}", "")
    codec = tmp_path / "crates/codec"

    def seen():
        members = tool(tmp_path, "cargo", "metadata", "--no-deps", "--format-version=1")
        return members, tool(codec, "cargo", "package", "--list", "--offline", "--allow-dirty")

    before = seen()
    for folder, path in (tmp_path, "../crates/codec"), (codec, ".."):
        started(folder, "rust")
        write(folder, load_skeleton("rust").known, "")
        manifest = tomllib.loads((folder / "conformance/Cargo.toml").read_text())
        assert manifest["dependencies"] == {"codec": {"path": path}}
    assert seen() == before


def test_init_says_when_a_workspaces_wildcard_takes_in_the_adapter(tmp_path):
    write(tmp_path, "Cargo.toml", '[workspace]\nmembers = ["*"]\n')
    assert 'Add "conformance" to its `exclude`' in scaffold("rust", "binn", tmp_path)
    write(tmp_path, "Cargo.toml", '[workspace]\nmembers = ["*"]\nexclude = ["conformance"]\n')
    assert "exclude" not in scaffold("rust", "binn", tmp_path)
