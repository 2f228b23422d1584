"""`binconform init`."""

import pytest
import yaml
from support import command, need, need_npm, outcomes, run_suite, write

from binconform.fuzz.cli import default_findings
from binconform.harness.commands.scaffold import WORKFLOW, scaffold


def binconform(folder, *arguments, **keywords):
    return command("binconform", *arguments, cwd=folder, **keywords)


STUBS = {
    "python": (
        "adapter.py",
        "python",
        'raise NotImplementedError("decode is not connected yet")',
        "return [{'a': data[1:-1][1:].decode(), 'z': data[-1]}]",
    ),
    "node": (
        "adapter.js",
        "node",
        "throw new Unsupported('decode is not connected yet')",
        "return [{ a: data.subarray(2, -1).toString(), z: data.at(-1) }]",
    ),
}


@pytest.mark.parametrize("language", STUBS)
def test_a_skeleton_speaks_the_protocol(tmp_path, language):
    name, program, stub, body = STUBS[language]
    need(program, "nodejs") if language != "python" else None
    assert binconform(tmp_path, "init", language, "--format=jsbinary").returncode == 0
    impl = f"--impl-cmd={program} {name}"
    untouched = run_suite(tmp_path, impl)
    assert untouched.returncode == 2 and len(untouched.results) > 700
    assert all(
        "not connected" in r["problem"] or "JavaScript" in r["problem"]
        for r in untouched.results.values()
        if r["outcome"] == "skip"
    )
    adapter = tmp_path / name
    adapter.write_text(adapter.read_text().replace(stub, body))
    done = run_suite(tmp_path, impl, "string/astral-nested/decode", "string/nul-nested/decode")
    assert (done.returncode, len(done.results), outcomes(done)) == (0, 2, {})
    steps = yaml.safe_load((tmp_path / ".github/workflows/binconform.yml").read_text())["jobs"][
        "conformance"
    ]["steps"]
    assert any(step.get("run", "").startswith("binconform run") for step in steps)


def test_init_says_when_github_would_not_find_the_workflow(tmp_path):
    (tmp_path / ".git").mkdir()
    (tmp_path / "codec").mkdir()
    assert "working-directory: codec" in scaffold("python", "binn", tmp_path / "codec")
    assert "working-directory" not in scaffold("python", "binn", tmp_path)


def test_init_never_overwrites(tmp_path):
    write(tmp_path, "adapter.py", "mine")
    assert "kept adapter.py" in binconform(tmp_path, "init", "python").stdout
    assert (tmp_path / "adapter.py").read_text() == "mine"


def test_a_python_project_still_installs(tmp_path, monkeypatch):
    write(tmp_path, "pyproject.toml", '[project]\nname = "mycodec"\nversion = "1"\n')
    write(tmp_path, "mycodec.py", "")
    monkeypatch.chdir(tmp_path)
    scaffold("python", "binn", tmp_path)
    write(default_findings(), "one.yaml", "")
    command("pip", "install", "-q", "--no-deps", "--target=.installed", ".", cwd=tmp_path, check=True)  # fmt: skip
    installed = {path.name for path in (tmp_path / ".installed").iterdir()}
    assert installed - {"__pycache__"} == {"mycodec.py", "mycodec-1.dist-info"}
    assert "--impl=_adapter " in (tmp_path / WORKFLOW).read_text()
    [row] = run_suite(tmp_path, "--impl=_adapter", "binn/list/empty/decode").results.values()
    assert "not connected" in row["problem"]


def test_a_python_project_keeps_the_names_that_it_has(tmp_path, monkeypatch):
    for name in "setup.py", "adapter.py", "findings/one.yaml":
        write(tmp_path, name, "")
    monkeypatch.chdir(tmp_path)
    assert "--impl=adapter " in scaffold("python", "binn", tmp_path)
    assert default_findings().name == "findings" and not (tmp_path / "_adapter.py").exists()


def test_from_init_to_a_red_gate_with_a_node_codec(tmp_path):
    need_npm("binn.js")
    write(tmp_path, "package.json", '{"type": "module"}')
    scaffold("node", "binn", tmp_path)
    adapter = tmp_path / "adapter.cjs"
    source = adapter.read_text().replace(STUBS["node"][2], "return require('binn.js').decode(data)")
    adapter.write_text(source)
    gate = "--impl-cmd=node adapter.cjs", "--dialect=v1", "--known=known-failures.yaml"
    gate += ("integer/*",)
    assert run_suite(tmp_path, *gate, "--write-known").returncode == 0
    assert run_suite(tmp_path, *gate).returncode == 0
    adapter.write_text(
        source.replace("decode(data)", "decode(data.map(b => b === 0x41 ? 0x40 : b))")
    )
    broken = run_suite(tmp_path, *gate)
    assert broken.returncode == 1 and "binn/integer/minus-129/decode: decodes" in broken.stdout
