"""A report as JUnit XML."""

from xml.etree import ElementTree

from binconform.harness.core.rows import Row
from binconform.harness.core.text import printable

from .json_report import Report
from .summary import title


def junit_xml(report: Report) -> str:
    rows: list[Row] = report["results"]
    suite = ElementTree.Element("testsuite", name=title(report), tests=str(len(rows)))
    for row in rows:
        name, rule = printable(row["id"]), printable(row["rule"])
        case = ElementTree.SubElement(suite, "testcase", name=name, classname=rule)
        if row["gates"]:
            tag = "error" if row["outcome"] in ("crash", "timeout") else "failure"
        elif row["outcome"] != "pass":
            tag = "system-out" if row["outcome"] == "fail" else "skipped"
        else:
            continue
        child = ElementTree.SubElement(case, tag)
        child.text = printable(row.get("message", ""), keep_lines=True)
        if tag != "system-out":
            problem = row.get("reason") or row.get("problem", "")
            child.set("message", printable(f"{row['outcome']}: {problem}"))
    for attribute, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    root = ElementTree.Element("testsuites")
    root.append(suite)
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode() + "\n"  # type: ignore[no-any-return]
