"""What a summary says and in which order, from reports that are written out here."""

import json
import re
from xml.etree import ElementTree

import pytest

from binconform.harness.core.rows import HARMS
from binconform.harness.loading.suite import load_suite
from binconform.harness.reporting.html_page import html
from binconform.harness.reporting.json_report import load
from binconform.harness.reporting.junit import junit_xml
from binconform.harness.reporting.markdown import markdown
from binconform.harness.reporting.summary import causes, tally, verdict
from binconform.harness.reporting.terminal import terminal_lines
from binconform.harness.reporting.type_support import DIALECTS_DIFFER, Library

KNOWN = {"outcome": "known", "was": "fail", "gates": False}
WARNING = {"level": "should", "gates": False}
SKIP = {"outcome": "skip", "gates": False, "problem": "declined"}
STALE = {"outcome": "stale", "problem": "now passes"}


def row(cause, harm="", given="1", expected="1", number=0, **fields):
    evidence = {"operation": "decode", "schema": "", "input": given, "expected_text": expected}
    message = "\n".join([f"in full, {cause}", *["  more"] * 8, f"  input     {given}"])
    return {
        **{"id": f"binn/{cause}/{number}/decode", "rule": "r", "level": "must", "size": 4},
        **{"outcome": "fail", "gates": True, "cause": cause, "harm": harm, "message": message},
        **{"evidence": evidence, **fields},
    }


@pytest.fixture
def report(tmp_path):
    def stored(*rows, dialect="", **fields):
        about = {"name": "x", "format": "binn", "dialect": dialect}
        whole = {"version": 1, "implementation": about, "results": rows, **fields}
        (tmp_path / "r.json").write_text(json.dumps(whole))
        return load(tmp_path / "r.json")

    return stored


def test_every_output_has_the_causes_by_harm_with_a_known_one_in_its_place(report):
    whole = report(
        row("eee", "warning", **WARNING),
        *(row("ddd", "extreme", number=n, outcome="crash") for n in range(9)),
        row("ccc", "damaged"),
        row("bbb", "refused", **KNOWN | {"was": "crash"}),
        row("aaa", "changed"),
    )
    terminal = "\n".join(terminal_lines(whole, live=False))
    for text in (
        terminal,
        markdown(whole),
        junit_xml(whole),
        html([whole]).partition('id="causes"')[2],
    ):
        places = [text.index(letter * 3) for letter in "abcde"]
        assert places == sorted(places)
    assert "known    bbb (1 case, crash, on 1)" in terminal
    assert "| known CRASH | bbb" in markdown(whole)
    first = ElementTree.fromstring(junit_xml(whole)).find("testsuite/testcase/failure")
    assert first.get("type") == HARMS["changed"]


def test_within_a_harm_what_users_would_meet_first_leads(report):
    rows = [
        *(row("rare type", "refused", '[{"$text": ["date", "a"]}]', number=n) for n in range(9)),
        *(row("large", "refused", number=n, size=70_000) for n in range(3)),
        row("one case", "refused"),
        *(row("many cases", "refused", number=n) for n in range(3)),
    ]
    found = causes(report(*rows)["results"])
    assert [group.cause for group in found] == ["many cases", "one case", "large", "rare type"]


@pytest.mark.parametrize(
    ("fields", "harm"),
    [
        ({"problem": "decodes to the wrong value"}, "changed"),
        ({"problem": "encodes to the wrong bytes", "given": '[{"$float": "-0.0"}]'}, "extreme"),
        ({"problem": "raises an unexpected exception"}, "refused"),
        ({"problem": "accepts what must be refused"}, "damaged"),
        ({"outcome": "crash", "expected": "a refusal: it is cut short"}, "damaged"),
        ({"outcome": "crash", "expected": "any value or clean refusal"}, "damaged"),
        ({"outcome": "crash", "expected": "any value or clean refusal", "size": 9999}, "extreme"),
        ({**KNOWN, "level": "should"}, "warning"),
    ],
)
def test_a_report_that_names_no_harm_is_given_one(report, fields, harm):
    [group] = causes(report(row("old", **fields))["results"])
    assert group.section == harm


@pytest.mark.parametrize(
    ("rows", "more", "said"),
    [
        ([row("a", **WARNING)], {}, "conforms at level must"),
        ([row("a")], {}, "does not conform at level must"),
        ([row("a", **KNOWN), row("a", number=1, **KNOWN)], {}, "nothing changed at level must: 2 known failures, from 1 cause"),
        ([row("a", **KNOWN)], {"recorded": True}, "recorded 1 known failure at level must, from 1 cause"),
        ([row("a", gates=False, new=True)], {}, "nothing changed at level must: 1 failure in cases newer than its file"),
        ([row("a", **KNOWN), row("b")], {}, "does not conform at level must: 1 new failure, 1 known"),
        ([row("a", **STALE), row("b", **STALE), row("c", **SKIP | {"gates": True})], {}, "differs from its known-failures file: 2 stale lines, 1 new skip"),
        ([row("a", **SKIP, declined=7), row("b", **SKIP, unjudged=True)], {}, "conforms at level must; untested: inputs that the codec does not support in 1 scenario, 1 case left unjudged"),
    ],
)  # fmt: skip
def test_the_verdict(report, rows, more, said):
    assert verdict(report(*rows, **more)) == said


def test_the_further_results_of_a_case_are_listed_but_counted_once(report):
    others = [row("second", id="binn/first/0/decode"), row("", **SKIP, declined=3)]
    whole = report(row("first", others=others, note="slow once"), row("b", note="slow once"))
    assert {group.cause for group in causes(whole["results"])} == {"first", "second", "b"}
    assert tally(whole["results"]) == "2 fail, 0 skip; 3 inputs declined"
    assert "\n".join(terminal_lines(whole)).count("slow once") == 1
    assert "in full, second" in junit_xml(whole)


def test_the_screen_that_is_seen_first_has_the_verdict_and_the_new_cause(report):
    known = [row(f"known {n}", "changed", **KNOWN) for n in range(30)]
    warnings = [row(f"warning {n}", **WARNING) for n in range(30)]
    whole = report(*known, *warnings, row("fresh", "extreme", "[123]"), advice=["try this"])
    log, live = (terminal_lines(whole, live=live) for live in (False, True))
    for screen in ("\n".join(log[:20]), "\n".join(live[-20:])):
        assert "does not conform" in screen and "FAIL     fresh" in screen
        assert screen.index("try this") < screen.index("known 0")
        assert "25 more known causes and 27 more warning causes" in screen
    assert log[-2:] == live[-2:]
    for text in ("\n".join(log), "\n".join(live), markdown(whole)):
        assert text.count("123") == 1
    everything = "\n".join(terminal_lines(whole, verbose=True))
    assert all(everything.count(one["message"]) == 1 for one in whole["results"])


def test_many_causes_fit_two_screens_and_each_can_be_found(report):
    whole = report(*(row(f"cause-{n:02}", "changed") for n in range(25)))
    text = "\n".join(lines := terminal_lines(whole, live=False))
    in_full = re.findall("in full, (.*)", text)
    assert len(lines) <= 100 and in_full == [f"cause-{n:02}" for n in range(len(in_full))]
    assert 2 <= len(in_full) == 25 - text.count("see binn/cause-")


@pytest.mark.parametrize(
    ("style", "shown"),
    [("long", "in full, a|more|input"), ("short", "in full, a|input"), ("line", "in full, a"), ("no", "")],
)  # fmt: skip
def test_how_much_of_a_failure_each_style_shows(report, style, shown):
    text = "\n".join(terminal_lines(report(row("a")), style=style))
    assert "|".join(dict.fromkeys(re.findall("in full, a|more|input", text))) == shown


def test_an_accidental_exception_is_the_first_warning_and_is_never_folded(report):
    mild = [row(f"mild {n}", number=m, **WARNING) for n in range(6) for m in range(9)]
    raised = {"problem": "raises an unexpected exception", **WARNING}
    whole = report(*mild, *(row(f"raises {n}", **raised) for n in range(4)))
    listed = re.findall("^warning +(\\w+)", "\n".join(lines := terminal_lines(whole)), re.M)
    assert listed == ["raises"] * 4 and "6 more warning causes; --warnings lists" in "".join(lines)
    everything = "\n".join(terminal_lines(whole, with_warnings=True))
    assert everything.count("in full, ") == everything.count("\nwarning ") == 10


def test_the_skips_take_one_line(report):
    whole = report(*(row("", number=n, **SKIP | {"problem": f"why {n % 3}"}) for n in range(7)))
    skipped = [line for line in terminal_lines(whole) if line.startswith("skipped")]
    assert skipped == ["skipped  7 cases: why 0; and 2 other reasons, which -v lists"]


def test_a_cause_s_warnings_are_counted_apart(report):
    [group] = causes(report(row("a"), *(row("a", number=n, **WARNING) for n in (1, 2)))["results"])
    assert (group.label, group.extent) == ("FAIL", "1 case, and 2 warnings")


def test_an_old_report_s_long_input_is_described(report):
    [group] = causes(report(row("a", given="e0 80 01 15 cd ... (71,117 bytes)"))["results"])
    assert group.example == "on an input of 71,117 bytes"


def library(report, dialect, fails=lambda case: False):
    rows = [
        row("bug", id=case.id, **({} if fails(case) else {"outcome": "pass", "gates": False}))
        for case in load_suite("binn", dialect).cases()
    ]
    whole = report(*rows, dialect=dialect or "")
    return Library(whole, causes(whole["results"]))


def test_a_container_is_not_blamed_for_what_it_holds(report):
    def reads_a_double(case):
        spans = case.vector.reading.trace.spans if case.operation == "decode" else ()
        return any(span.meaning == "double" for span in spans)

    faulty, sound = library(report, None, reads_a_double), library(report, None)
    assert any(faulty.cases[id].subject in ("list", "object") for id in faulty.blocked)
    types = {one.subject for one in faulty.cases.values()}
    assert {type for type in types if faulty.support(type, "decode").obstacles} == {"double"}
    assert [obstacle.type for obstacle in sound.not_read_by(faulty)] == ["double"]
    assert faulty.not_read_by(sound) == faulty.not_written() == []


def test_two_correct_libraries_of_different_dialects_cannot_exchange_everything(report):
    spec, first, third = (library(report, dialect) for dialect in (None, "v1", "v3"))
    assert [(one.type, one.reason) for one in spec.not_read_by(third)] == [("map", DIALECTS_DIFFER)]
    # Only those user types that are stored as a blob is.
    assert re.fullmatch(r"blob, user type \(\d of \d+\)", first.shares(first.not_read_by(spec)))
