"""The package as a user gets it: outside the checkout, and without atheris."""

import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from support import ROOT, command, need, write


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """The working tree as a repository of its own."""
    folder, git = tmp_path_factory.mktemp("clone"), need("git", "git")
    for name in ("reference", "vectors", "harness", "fuzz", "tests", "benchmarks", "docs"):
        ignore = shutil.ignore_patterns("__pycache__", "node_modules")
        shutil.copytree(ROOT / name, folder / name, ignore=ignore)
    for name in ("pyproject.toml", "README.md", "MANIFEST.in", "Makefile"):
        shutil.copy(ROOT / name, folder)
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for words in (("init", "-q"), ("add", "."), (*identity, "commit", "-qm", "test")):
        subprocess.run([git, *words], cwd=folder, check=True)
    return folder


@pytest.mark.parametrize("source", ["wheel", pytest.param("git", marks=pytest.mark.slow)])
def test_it_runs_beside_a_users_own_folders(tmp_path, clone, source):
    requirement = f"git+{clone.as_uri()}"
    if source == "wheel":
        command("pip", "wheel", "-q", "--no-deps", clone, cwd=tmp_path, check=True)
        [requirement] = tmp_path.glob("*.whl")
    venv = tmp_path / "venv"
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", venv], check=True)
    python = venv / "bin/python"
    command(
        "pip",
        "--python",
        python,
        "install",
        "-q",
        "--no-deps",
        requirement,
        cwd=tmp_path,
        check=True,
    )
    # The dependencies are borrowed, but neither atheris nor the editable binconform.
    [packages] = venv.glob("lib/*/site-packages")
    assert [path.name for path in packages.iterdir() if "." not in path.name] == ["binconform"]
    for path in Path(sysconfig.get_path("purelib")).iterdir():
        if not any(word in path.name for word in ("binconform", "atheris", "__pycache__")):
            (packages / path.name).symlink_to(path)

    project = tmp_path / "project"
    for own in ("fuzz", "harness", "reference", "vectors"):
        write(project, f"{own}/__init__.py", "raise ImportError('the wrong package')")
    vectors_only = "--impl-scenarios=none", "-m", "not hypothesis"
    done = command(python, "-m", "pytest", "-q", "--impl=js_binary", *vectors_only, cwd=project)
    assert done.returncode == 1
    assert "FAIL     Accepts invalid input (rule varint-over-long)" in done.stdout
    assert "accepts what must be refused" in done.stdout

    for path in (ROOT / "harness").rglob("*.*"):
        assert path.suffix == ".pyc" or (packages / "binconform" / path.relative_to(ROOT)).exists()
    fuzzed = command(venv / "bin/binconform-fuzz", "--impl=js_binary", cwd=project)
    assert fuzzed.returncode == 2 and "pip install atheris" in fuzzed.stderr


def test_the_sdist_has_all_that_its_tests_need(tmp_path, clone):
    command("python", "-m", "build", "--sdist", "-o", tmp_path, clone, cwd=tmp_path, check=True)
    [archive] = tmp_path.glob("*.tar.gz")
    shutil.unpack_archive(archive, tmp_path / "unpacked")
    [source] = (tmp_path / "unpacked").iterdir()
    tracked = command(need("git", "git"), "ls-files", cwd=clone).stdout.splitlines()
    assert [name for name in tracked if not (source / name).exists()] == []
    done = command("pytest", "-q", "tests/core", "tests/test_architecture.py", cwd=source)
    assert done.returncode == 0, done.output
