"""JUnit, Markdown and HTML, with hostile text in every place that an implementation can reach."""

import json
import os
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt
from playwright.sync_api import sync_playwright
from support import command, need, run_suite, wrapper, write

HOSTILE = "</pre><script>document.title='x'</script><img src=x> ]]> | [a](b) `*c*` \0\x1b[1m\u202e\ud800\n::error::\n```\n# d"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    run_suite(folder, "--impl=binconform.reference.best")
    (folder / "report.json").rename(folder / "reference.json")
    impl = wrapper(
        folder,
        decode=f"if schema == 'uuid' and len(data) == 16: raise ValueError({HOSTILE!a})",
        encode=f"if schema == 'float': raise NotImplementedError({HOSTILE!a})",
        extra=f"NAME = __version__ = {HOSTILE!a}",
    )
    (folder / "output").write_text(
        run_suite(folder, impl, "--junit=r.xml", "--markdown=r.md").output
    )
    command("binconform", "report", "report.json", "reference.json", cwd=folder, check=True)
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
    ours = {
        "div",
        "h2",
        "h3",
        "p",
        "strong",
        "table",
        "thead",
        "tbody",
        "tr",
        "th",
        "td",
        "ul",
        "li",
        "pre",
        "code",
    }
    assert {element.tag for element in root.iter()} <= ours
    assert [cell.text for cell in root.find("table/tbody/tr")][:3] == ["FAIL", "uuid-layout", "4"]
    assert "<script>" in root.find("h2").text


def test_html_in_a_browser(folder):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=need("chromium", "chromium"))
        page = browser.new_page(viewport={"width": 375, "height": 700})
        requests = []
        page.on("request", lambda request: requests.append(request.url))
        page.goto((folder / "report.html").as_uri())
        assert page.title() == "binconform report" and len(requests) == 1
        assert page.locator("img").count() == 0 and page.locator("script").count() == 1

        cell = page.locator("td.bad")
        assert (
            cell.locator("summary").first.inner_text().replace("\xa0", " ").startswith("✗ 4 fail")
        )
        cell.locator("summary").first.click()
        cell.locator(".case > summary").first.click()
        assert "<script>" in cell.locator("pre").first.inner_text()
        assert "00 11 22 33" in cell.locator(".fields").first.inner_text()
        assert page.evaluate("document.documentElement.scrollWidth") <= 375

        rules = page.locator("tr.rule:visible")
        page.fill("#filter", "enum/FIRST")
        assert [row.split()[0] for row in rules.all_inner_texts()] == ["enum-layout", "truncation"]
        page.fill("#filter", "")
        page.check("#trouble")
        assert rules.count() == 1
        browser.close()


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
