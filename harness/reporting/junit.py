"""A report as JUnit XML."""

from xml.etree import ElementTree

from binconform.harness.core.rows import Row, is_warning
from binconform.harness.core.text import printable

from .json_report import Report
from .summary import VERDICTS, title, verdict


def junit_xml(report: Report) -> str:
    rows: list[Row] = report["results"]
    suite = ElementTree.Element("testsuite", name=title(report), tests=str(len(rows)))
    for row in rows:
        name, rule = printable(row["id"]), printable(row["rule"])
        case = ElementTree.SubElement(suite, "testcase", name=name, classname=rule)
        if row["gates"]:
            tag = "error" if row["outcome"] in ("crash", "timeout") else "failure"
        elif is_warning(row):
            tag = "system-out"
        elif row["outcome"] != "pass":
            tag = "skipped"
        else:
            continue
        child = ElementTree.SubElement(case, tag)
        child.text = printable(row.get("message", ""), keep_lines=True)
        if tag != "system-out":
            problem = row.get("reason") or row.get("cause") or row.get("problem", "")
            child.set("message", printable(f"{row['outcome']}: {problem}"))
    if report["status"] not in VERDICTS:  # or the file alone would read as a pass
        whole = ElementTree.SubElement(suite, "testcase", name="the run", classname="binconform")
        ElementTree.SubElement(whole, "error", message=verdict(report))
        suite.set("tests", str(len(rows) + 1))
    ElementTree.SubElement(suite, "system-out").text = printable(verdict(report))
    for attribute, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    root = ElementTree.Element("testsuites")
    root.append(suite)
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode() + "\n"  # type: ignore[no-any-return]
