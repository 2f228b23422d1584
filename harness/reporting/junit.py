"""A report as JUnit XML. The failures come first, in the order of their causes."""

from xml.etree import ElementTree

from binconform.harness.core.rows import Row, is_warning, with_others
from binconform.harness.core.text import printable

from .json_report import Report
from .summary import SECTIONS, VERDICTS, Group, causes, summary_lines, title, verdict


def junit_xml(report: Report) -> str:
    rows: list[Row] = report["results"]
    found = causes(rows)
    place = {id(row): index for index, group in enumerate(found) for row in group.rows}
    suite = ElementTree.Element("testsuite", name=title(report), tests=str(len(rows)))
    for row in sorted(rows, key=lambda row: place.get(id(row), len(found))):
        _add_case(suite, row, found[place[id(row)]] if id(row) in place else None)
    if report["status"] not in VERDICTS:  # without this error, CI would show the run as a pass
        whole = ElementTree.SubElement(suite, "testcase", name="the run", classname="binconform")
        ElementTree.SubElement(whole, "error", message=verdict(report))
        suite.set("tests", str(len(rows) + 1))
    ElementTree.SubElement(suite, "system-out").text = "\n".join(summary_lines(report))
    for attribute, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    root = ElementTree.Element("testsuites")
    root.append(suite)
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode() + "\n"  # type: ignore[no-any-return]


def _add_case(suite: ElementTree.Element, row: Row, group: Group | None) -> None:
    name, rule = printable(row["id"]), printable(row["rule"])
    case = ElementTree.SubElement(suite, "testcase", name=name, classname=rule)
    if row["gates"]:
        tag = "error" if row["outcome"] in ("crash", "timeout") else "failure"
    elif is_warning(row):
        tag = "system-out"
    elif row["outcome"] != "pass":
        tag = "skipped"
    else:
        return
    child = ElementTree.SubElement(case, tag)
    messages = filter(None, (part.get("message") for part in with_others([row])))
    child.text = printable("\n\n".join(messages), keep_lines=True)
    if tag != "system-out":
        outcome = f"known {row.get('was', 'fail')}" if row["outcome"] == "known" else row["outcome"]
        problem = row.get("reason") or row.get("cause") or row.get("problem", "")
        child.set("message", printable(f"{outcome}: {problem}"))
    if group and row["gates"]:
        child.set("type", SECTIONS[group.section])
