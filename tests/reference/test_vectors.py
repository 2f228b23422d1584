"""The golden vectors as data, and the reference codecs against them."""

import json
import re

import jsonschema
import pytest
import yaml
from support import ROOT, command, write

from benchmarks.pinned import first_outcome, misjudged
from binconform.harness.core.model import EDITION
from binconform.harness.drivers.python.in_process import InProcess
from binconform.harness.drivers.python.module import Module
from binconform.harness.judging.judge import judge
from binconform.harness.loading.suite import (
    BUILT_IN,
    VECTOR_FIELDS,
    dialects_of,
    load_rules,
    load_suite,
)
from binconform.reference import FORMATS

SCHEMA = json.loads((BUILT_IN / "vectors.schema.json").read_text())
DIALECTS = [(format, dialect) for format in FORMATS for dialect in dialects_of(format)]
BASIS_OF_SOURCE = {
    "spec example": "spec",
    "spec rule": "spec",
    "observed": "observed",
    "ruling": "ruling",
}
# To accept an input that breaks one of these is to make a value of bytes that it does not hold.
BYTES_NOT_THERE = {"truncation", "length-negative", "reference-unknown"}
OUT_OF_REACH = {
    # These take a value of a gigabyte or more.
    'raise writer.error("a size must be under 2 GiB")',
    'raise EncodeError("a length is an unsigned 32-bit number")',
    'raise EncodeError("a length must be under 2^30")',
    # This loop always ends by its break.
    "for size, marker, low_bits, start in LENGTH_ROWS:  # noqa: B007 - the last row holds any",
    # Only the oracle reads on past an invalid timestamp.
    "return Extension(TIMESTAMP_TYPE, data)",
    # A vector's schema is valid.
    'raise SchemaError("in js-binary only a field of a record can be optional")',
    'raise SchemaError("the array\'s length and its meta disagree")',
    'raise SchemaError("say `referable` beside `record`, not in its meta")',
    'raise SchemaError("an embedded array cannot be the element of a dynamic one")',
}


def stored_vectors(format):
    for path in sorted((BUILT_IN / format).glob("*.yaml")):
        for vector in yaml.load(path.read_text(), yaml.CSafeLoader).get("vectors", []):
            yield path, vector


@pytest.mark.parametrize("format", FORMATS)
def test_files_follow_the_json_schema(format):
    for path in (BUILT_IN / format).glob("*.yaml"):
        jsonschema.validate(yaml.load(path.read_text(), yaml.CSafeLoader), SCHEMA)


def test_the_json_schema_and_the_loader_have_the_same_fields():
    assert set(SCHEMA["$defs"]["vector"]["properties"]) == set(VECTOR_FIELDS)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"format": "binn", "vectors": [{"id": "a", "hex": "00"}]}, SCHEMA)


@pytest.mark.parametrize("format", FORMATS)
def test_ids_are_unique_and_sources_are_named(format):
    stored = list(stored_vectors(format))
    assert len({vector["id"] for _, vector in stored}) == len(stored) > 200
    for path, vector in stored:
        assert vector["id"].startswith(f"{path.stem}/")
        assert vector["source"] in BASIS_OF_SOURCE or vector["source"].startswith("capture: ")


@pytest.mark.parametrize("format", FORMATS)
def test_a_source_claims_what_the_basis_does(format):
    rules = load_rules(format)
    assert all(rule.basis for rule in rules.values())
    for _, vector in stored_vectors(format):
        basis = vector.get("basis", rules[vector["rule"]].basis)
        assert BASIS_OF_SOURCE.get(vector["source"], basis) == basis, vector["id"]
        assert basis != "spec" or "spec" in vector.get("dialect", "spec"), vector["id"]


@pytest.mark.parametrize(("format", "dialect"), DIALECTS)
def test_a_reader_is_only_made_to_refuse_by_the_spec_or_for_safety(format, dialect):
    for vector in load_suite(format, dialect).vectors:
        allowed = vector.allowed
        must_refuse = vector.level != "should" and not (allowed.values or allowed.anything)
        if vector.reject == "decode" and must_refuse:
            by_the_spec = "spec" in (vector.basis, vector.rule.basis) and vector.basis != "ruling"
            broken = {vector.rule.id, vector.reading.error.rule}
            assert by_the_spec or broken & BYTES_NOT_THERE, vector.id


@pytest.mark.parametrize("format", FORMATS)
def test_each_ruling_is_on_the_page_of_its_format_with_its_level(format):
    rules, ruled = load_rules(format), set()
    for _, vector in stored_vectors(format):
        rule = rules[vector["rule"]]
        if vector.get("basis", rule.basis) == "ruling":
            ruled.add((vector.get("level", rule.level), rule.id))
    page = (ROOT / f"docs/formats/{format}.md").read_text()
    rows = re.findall(r"^\| (must|should|may) \| .* \| `(.*)` \|$", page, re.MULTILINE)
    assert {(level, name) for level, names in rows for name in names.split("`, `")} == ruled


@pytest.mark.parametrize("rule", ["integer-range", "truncation", "trailing-bytes", "limits"])
def test_a_rule_that_all_formats_have_has_one_level(rule):
    assert len({load_rules(format)[rule].level for format in FORMATS}) == 1


@pytest.mark.parametrize("format", FORMATS)
def test_each_rule_has_vectors_and_each_vector_a_rule(format):
    rules = load_rules(format)
    assert {vector["rule"] for _, vector in stored_vectors(format)} == set(rules)
    assert all(rule.section for rule in rules.values())


@pytest.mark.parametrize("format", FORMATS)
def test_the_codec_names_only_rules_that_exist(format):
    source = "".join(path.read_text() for path in (ROOT / "reference").glob(f"{format}*.py"))
    named = set(re.findall(r'reader\.(?:uses|error)\(\s*"([^"]+)"', source))
    assert named and named | {"truncation", "trailing-bytes", "limits"} <= set(load_rules(format))


@pytest.mark.parametrize(("format", "dialect"), DIALECTS)
def test_the_reference_gives_the_first_outcome_of_every_case(format, dialect):
    reference = InProcess(Module(f"binconform.reference.{format}"))
    cases = load_suite(format, dialect).cases()
    assert [c.id for c in cases if judge(first_outcome(c), reference, dialect).problem] == []


@pytest.mark.parametrize(("format", "dialect"), DIALECTS)
def test_the_trace_gives_each_input_the_level_of_its_vector(format, dialect):
    suite = load_suite(format, dialect)
    vectors = [case.vector for case in suite.cases() if case.operation == "decode"]
    assert [vector.id for vector in vectors if misjudged(vector, suite.rules)] == []


def test_the_four_examples_of_the_binn_spec_are_there():
    examples = [v.data for v in load_suite("binn").vectors if v.source == "spec example"]
    assert sorted(map(len, examples)) == [11, 17, 26, 43]
    assert b"\xe2\x11\x01\x05hello\xa0\x05world\x00" in examples


def test_released_cases_keep_their_id_and_rule_and_all_others_are_of_this_edition():
    """Known-failures files count cases by rule. At a release, add the new vectors to the list."""
    released = {}
    for line in (ROOT / "tests/stored/case-ids.txt").read_text().splitlines():
        vector, rule, *operations = line.split()
        released |= {f"{vector}/{operation}": rule for operation in operations}
    assert len(released) > 3000
    # No file can be older than a new format, so its cases need no edition.
    formats = {id.partition("/")[0] for id in released}
    cases = [case for f, d in DIALECTS if f in formats for case in load_suite(f, d).cases()]
    assert {c.id: c.vector.rule.id for c in cases if c.edition != EDITION} == released
    assert not any(case.id in released for case in cases if case.edition == EDITION)


@pytest.mark.slow
def test_the_vectors_alone_take_every_reachable_branch(tmp_path):
    run = "run", "--inprocess", "--scenarios=none"
    runs = [
        [*run, f"--impl=copied.{format}", f"--dialect={dialect or 'spec'}"]
        for format, dialect in DIALECTS
    ]
    # A copy, so that what the judge makes the reference do is not counted.
    shared = r"from \.(errors|limits|reader|schemas|\w*values|writer) "
    for path in (ROOT / "reference").glob("*.py"):
        if path.stem.startswith((*FORMATS, "bignum")) and not path.stem.endswith("_values"):
            source = re.sub(shared, r"from binconform.reference.\1 ", path.read_text())
            write(tmp_path, f"copied/{path.name}", source)
    script = f"from binconform.harness.cli import main\nassert not any(map(main, {runs}))\n"
    write(tmp_path, "script.py", script)
    done = command("coverage", "run", "--branch", "--source=copied", "script.py", cwd=tmp_path)
    assert done.returncode == 0, done.output
    command("coverage", "json", cwd=tmp_path, check=True)
    missed = set()
    for name, file in json.loads((tmp_path / "coverage.json").read_text())["files"].items():
        lines = (tmp_path / name).read_text().splitlines()
        for start, end in file["missing_branches"]:
            missed.add(lines[(end if end in file["missing_lines"] else start) - 1].strip())
        missed |= {lines[number - 1].strip() for number in file["missing_lines"]}
    assert missed == OUT_OF_REACH
