"""The HTML report in a browser, with hostile text wherever a report can hold it."""

import json

import pytest
from playwright.sync_api import sync_playwright
from support import ROOT, command, need, run_suite, wrapper

HOSTILE = (
    "</pre>\"'><script>document.title='x'</script><img src=x> {{ 1 }} \0\x1b[1m\u202e\ud800\nb"
)
STORED = ROOT / "tests/stored/report-1.json"
CASES = "best/*uuid*", "best/*short*", "best/enum/*"


def hostile(node, key=""):
    """A report with this text added to every text that may be anything."""
    if isinstance(node, dict):
        return {name: hostile(item, name) for name, item in node.items()}
    if isinstance(node, list):
        return [hostile(item) for item in node]
    return node + HOSTILE if isinstance(node, str) and key != "outcome" else node


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("html")
    run_suite(folder, "--impl=binconform.reference.best", *CASES)
    (folder / "report.json").rename(folder / "reference.json")
    impl = wrapper(
        folder,
        decode="if schema == 'uuid' and len(data) == 16: raise ValueError('no uuids')",
        encode="if schema == 'short': return codec.encode(value, schema)[::-1]",
    )
    report = run_suite(folder, impl, *CASES).report
    (folder / "hostile.json").write_text(json.dumps(hostile(report) | {"notes": [HOSTILE]}))
    named = report | {"implementation": report["implementation"] | {"name": HOSTILE}}
    named["results"] = [hostile(row) | {"id": row["id"]} for row in report["results"]]
    (folder / "hostile-best.json").write_text(json.dumps(named))
    return folder


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=need("chromium", "chromium"))
        yield browser
        browser.close()


@pytest.fixture
def show(folder, browser):
    def open_page(*reports, width=1280, **settings):
        command("binconform", "report", *reports, cwd=folder, check=True)
        page = browser.new_page(viewport={"width": width, "height": 800}, **settings)
        page.on("request", lambda request: requests.append(request.url))
        page.goto((folder / "report.html").as_uri())
        return page

    requests = []
    yield open_page
    assert len(set(requests)) == 1
    for context in browser.contexts:
        context.close()


def test_it_opens_on_causes_with_all_that_a_fix_needs(show, folder):
    assert "No case failed" in show("reference.json").inner_text("#report-0")
    page = show("report.json")
    assert page.locator(".cause:visible").count() == 2 and not page.is_visible(".matrix")
    assert page.locator(".body").first.is_visible()
    page.check("#expand")
    text = page.locator(".cause", has_text="ValueError").inner_text()
    report = json.loads((folder / "report.json").read_text())
    rows = [row for row in report["results"] if row["gates"] and "uuid" in row["id"]]
    rule = report["rules"]["uuid-layout"]
    for wanted in (f"{len(rows)} cases", "impl.py:6", rule["text"], f"spec: {rule['section']}"):
        assert wanted in text
    assert "--case=best/" in text and "no uuids" in text


def test_expected_and_actual_bytes_are_side_by_side_and_marked(show):
    page = show("report.json")
    page.check("#expand")
    cause = page.locator(".cause", has=page.locator(".actual mark"))
    expected, actual = cause.locator(".expected mark"), cause.locator(".actual mark")
    assert expected.inner_text().split() == actual.inner_text().split()[::-1]
    left, right = expected.bounding_box(), actual.bounding_box()
    assert left["y"] == right["y"] and left["x"] + left["width"] < right["x"]
    assert page.locator("mark").count() == 2  # and no field of a valid input that was refused


def test_the_rules_are_a_second_view_that_leads_back_to_a_case(show):
    page = show("report.json", "reference.json")
    page.click("nav >> text=Rules")
    page.wait_for_selector(".rules")
    assert page.locator(".rules thead th").count() == 3 and not page.is_visible("#causes")
    rules = page.locator("tr.rule:visible")
    page.fill("#filter", "enum/FIRST")
    assert [row.split()[0] for row in rules.all_inner_texts()] == ["enum-layout", "truncation"]
    page.fill("#filter", "")
    page.check("#trouble")
    assert rules.count() == 2
    cell = rules.filter(has_text="uuid-layout").locator("td.bad")
    cell.locator("summary").click()
    cell.locator("a").last.click()
    assert "no uuids" in page.wait_for_selector(".case[open] pre").inner_text()


def test_several_reports_open_on_types_whose_cells_lead_to_causes(show):
    page = show("report.json", "reference.json")
    assert page.is_visible(".types") and not page.is_visible("#causes")

    def cells(type):
        return page.locator(f"tr.type:has(th:text-is('{type}')) td").all_inner_texts()

    assert cells("enum") == ["✓ reads and writes"] * 2
    assert cells("uuid")[0].startswith("✗ fails to read") and "✓ writes" in cells("uuid")[0]
    assert "no case to read was run" in cells("string")[0]
    from_mine, from_reference = page.locator(".passing tbody tr").all_inner_texts()
    assert "short (" in from_mine and "uuid" not in from_mine
    assert "uuid" in from_reference and "short" not in from_reference
    page.click("tr.type:has(th:text-is('uuid')) a")
    assert "no uuids" in page.wait_for_selector(":target .actual").inner_text()
    page.go_back()
    page.wait_for_selector(".types")


def test_hostile_text_stays_text_and_fits_a_phone(show):
    page = show("hostile.json", "hostile-best.json", "report.json", width=375)
    assert "<script>" in page.inner_text("#types") and not page.is_visible("#causes")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.click("nav >> text=Causes")
    page.wait_for_selector("#causes")
    page.evaluate("for (const part of document.querySelectorAll('details')) part.open = true")
    assert page.title() == "binconform report" and "<script>" in page.inner_text(".actual")
    assert page.locator("img").count() == 0 and page.locator("script").count() == 1
    assert not set(page.inner_text("body")) & set("\0\x1b\u202e")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.click("nav >> text=Rules")
    page.wait_for_selector(".rules")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_a_report_of_the_first_release_opens_whole_even_without_scripts(show):
    page = show(STORED, java_script_enabled=False)
    rows = json.loads(STORED.read_text())["results"]
    [failed] = [row for row in rows if row["gates"]]
    assert failed["message"] in page.inner_text(".cause") and page.is_visible(".rules")
    assert failed["fields"][0]["hex"] in page.inner_text(".fields")
    assert [row for row in rows if row["id"] not in page.text_content("#rules")] == []
