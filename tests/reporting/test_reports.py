"""JUnit and Markdown, with hostile text in every place that an implementation can reach."""

import json
import os
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt
from support import command, run_suite, wrapper, write

HOSTILE = "</pre><script>document.title='x'</script><img src=x> ]]> | [a](b) `*c*` \0\x1b[1m\u202e\ud800\n::error::\n```\n# d"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    impl = wrapper(
        folder,
        decode=f"if schema == 'uuid' and len(data) == 16: raise ValueError({HOSTILE!a})",
        encode=f"if schema == 'float': raise NotImplementedError({HOSTILE!a})",
        extra=f"NAME = __version__ = {HOSTILE!a}",
    )
    (folder / "output").write_text(
        run_suite(folder, impl, "--junit=r.xml", "--markdown=r.md").output
    )
    return folder


def test_the_terminal_gets_no_control_characters_or_commands(folder):
    lines = (folder / "output").read_text().split("\n")
    assert any("<script>" in line for line in lines)
    assert all(line.isprintable() and not line.lstrip().startswith("::") for line in lines)


def test_junit(folder):
    suite = ElementTree.parse(folder / "r.xml").find("testsuite")
    totals = json.loads((folder / "report.json").read_text())["totals"]
    counts = [int(suite.get(name)) for name in ("tests", "failures", "skipped")]
    assert counts == [sum(totals.values()), 4, totals["skip"]]
    assert "</pre><script>" in suite.find("testcase/failure").text


def test_markdown(folder):
    page = MarkdownIt("commonmark").enable("table").render((folder / "r.md").read_text())
    root = ElementTree.fromstring(f"<div>{page}</div>")
    ours = "div h2 h3 p strong table thead tbody tr th td pre code details summary blockquote"
    assert {element.tag for element in root.iter()} <= set(ours.split())
    rows = json.loads((folder / "report.json").read_text())["results"]
    [cause] = {row["cause"] for row in rows if row["gates"]}
    assert [cell.text for cell in root.find("table/tbody/tr")][:3] == ["FAIL", cause, "4"]
    by_rule = root.findall("details/table")[-1]
    assert [cell.text for cell in by_rule.find("tbody/tr")][1:4] == [
        "uuid-layout",
        "4",
        "spec: 1.12",
    ]
    assert "<script>" in root.find("h2").text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{\n,", "r.json:2: not valid JSON"),
        ("[]", "not a report: version"),
        ('{"version": 2}', "only version 1"),
        ('{"version": 1, "implementation": {}, "results": [{"id": 1}]}', "results[0].id"),
    ],
)
def test_a_bad_report_is_refused(tmp_path, text, cause):
    done = command("binconform", "report", write(tmp_path, "r.json", text), cwd=tmp_path)
    assert done.returncode == 2 and cause in done.stderr
    assert os.listdir(tmp_path) == ["r.json"]


def test_a_report_that_cannot_be_written_does_not_cost_the_others(tmp_path):
    write(tmp_path, "file", "")
    reports = "--json=/dev/full", "--junit=file/r.xml", "--markdown=r.md"
    done = command("binconform", "run", wrapper(tmp_path), "best/enum/*", *reports, cwd=tmp_path)
    assert done.returncode == 2 and "/dev/full" in done.stderr and "file/r.xml" in done.stderr
    assert "no new failure" in (tmp_path / "r.md").read_text()
