"""Where the workflow of `binconform init` gets binconform, and that its steps work."""

import json
import subprocess
from types import SimpleNamespace

import pytest
import yaml
from support import command, environment, need, write

from binconform.harness.commands import source
from binconform.harness.commands.scaffold import WORKFLOW, languages, scaffold
from binconform.harness.core.errors import SetupError

REPOSITORY = "https://example.org/x/binconform"
COMMIT = {"vcs": "git", "commit_id": "abc123"}


def steps(folder):
    return yaml.safe_load((folder / WORKFLOW).read_text())["jobs"]["conformance"]["steps"]


def named(folder, name):
    return next(step for step in steps(folder) if step.get("name") == name)


def written(folder):
    return named(folder, "Install binconform")["env"]["BINCONFORM_SOURCE"]


def run_step(folder, name, before="", **variables):
    step = named(folder, name)
    env = environment(**step.get("env", {}), **variables)
    line = ["bash", "-ec", before + step["run"]]
    return subprocess.run(line, cwd=folder, env=env, capture_output=True, text=True)


@pytest.fixture
def installed(monkeypatch):
    def pretend(record):
        distribution = SimpleNamespace(read_text=lambda _: record and json.dumps(record))
        monkeypatch.setattr(source.metadata, "distribution", lambda _: distribution)

    return pretend


def git(folder, *arguments):
    line = [need("git", "git"), "-c", "user.name=test", "-c", "user.email=test@example.org"]
    return subprocess.check_output([*line, *arguments], cwd=folder, text=True).strip()


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        ({"url": REPOSITORY, "vcs_info": COMMIT}, f"git+{REPOSITORY}@abc123"),
        ({"url": "ssh://git@example.org/x/binconform", "vcs_info": COMMIT}, f"git+{REPOSITORY}@abc123"),
        ({"url": "https://me:secret@example.org/x/binconform", "vcs_info": COMMIT}, f"git+{REPOSITORY}@abc123"),
        ({"url": REPOSITORY, "vcs_info": COMMIT, "subdirectory": "a"}, f"git+{REPOSITORY}@abc123#subdirectory=a"),
        ({"url": f"{REPOSITORY}.whl", "archive_info": {}}, f"{REPOSITORY}.whl"),
        ({"url": f"{REPOSITORY}.whl?token=secret", "archive_info": {}}, ""),
        ({"url": "https://localhost:8000/b.whl", "archive_info": {}}, ""),
        ({"url": "file:///nowhere/binconform", "dir_info": {}}, ""),
        ({"no": "url"}, ""),
        (None, ""),
    ],
)  # fmt: skip
def test_the_source_is_where_this_copy_came_from(tmp_path, installed, record, expected):
    installed(record)
    said = scaffold("python", "binn", tmp_path)
    assert written(tmp_path) == expected and "secret" not in said
    done = run_step(tmp_path, "Install binconform", 'pip() { echo "${@: -1}"; }\n')
    if expected:
        assert (done.returncode, done.stdout) == (0, f"{expected}\n") and expected in said
    else:
        assert done.returncode == 1 and "Set BINCONFORM_SOURCE" in done.stdout
        assert "--source" in said


def test_a_local_copy_counts_only_if_ci_can_have_it(tmp_path, installed):
    copy = write(tmp_path, "vendor/binconform/pyproject.toml", "").parent
    installed({"url": copy.as_uri(), "dir_info": {}})
    git(tmp_path, "init", "-q")
    assert source.installed_source(tmp_path) == ""
    git(tmp_path, "add", ".")
    assert source.installed_source(tmp_path) == "./vendor/binconform"

    git(copy, "init", "-q")
    git(copy, "commit", "-qm", "First", "--allow-empty")
    git(copy, "remote", "add", "origin", "git@example.org:x/binconform")
    assert source.installed_source(tmp_path) == ""  # its origin lacks the commit
    git(copy, "update-ref", "refs/remotes/origin/main", "HEAD")
    assert source.installed_source(tmp_path) == f"git+{REPOSITORY}@{git(copy, 'rev-parse', 'HEAD')}"


def test_a_given_source_stays_text(tmp_path):
    wheel = write(tmp_path, 'a "b": $(c) #@FORMAT@é.whl', "")
    scaffold("python", "binn", tmp_path, str(wheel))
    done = run_step(tmp_path, "Install binconform", 'pip() { echo "${@: -1}"; }\n')
    assert done.stdout == f"./{wheel.name}\n"


@pytest.mark.parametrize(
    "given",
    ["git+https://me:secret@example.org/b", "git+ssh://git@example.org/b", "/", "./none", "${{ secret }}", "a\nb", ""],
)  # fmt: skip
def test_a_source_that_cannot_work_is_refused(tmp_path, given):
    with pytest.raises(SetupError, match="--source") as refusal:
        scaffold("go", "binn", tmp_path, given)
    assert "secret@" not in str(refusal.value) and list(tmp_path.iterdir()) == []


def test_the_flag_is_checked(tmp_path):
    done = command("binconform", "init", "go", "--source=", cwd=tmp_path)
    assert done.returncode == 2 and "--source" in done.stderr


@pytest.mark.parametrize("language", languages())
def test_a_workflow_needs_nothing_that_a_fork_lacks(tmp_path, language):
    scaffold(language, "binn", tmp_path, f"git+{REPOSITORY}@v1")
    text = (tmp_path / WORKFLOW).read_text()
    assert written(tmp_path) == f"git+{REPOSITORY}@v1"
    assert "vars." not in text and "secrets." not in text
    assert all(("run" in step) != ("uses" in step) for step in steps(tmp_path))


def test_the_workflow_adds_to_the_summary(tmp_path):
    write(
        tmp_path, "adapter.py", "from binconform.reference.jsbinary import *\nFORMAT = 'jsbinary'"
    )
    write(tmp_path, "known-failures.yaml", "version: 1\nknown: []")
    scaffold("python", "jsbinary", tmp_path)
    summary = write(tmp_path, "summary.md", "earlier\n")
    few = 'binconform() { command binconform "$@" "boolean/*"; }\n'
    done = run_step(tmp_path, "Run the suite", few, GITHUB_STEP_SUMMARY=str(summary))
    assert done.returncode == 0, done.stdout + done.stderr
    assert summary.read_text().startswith("earlier\n") and "jsbinary" in summary.read_text()
    assert (tmp_path / "report.json").exists()
