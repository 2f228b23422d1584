"""`binconform export`."""

import json

import pytest
from support import command

from binconform.harness.core.model import Stream
from binconform.harness.core.notation import from_notation
from binconform.reference import FORMATS


def binconform(folder, *arguments, **keywords):
    return command("binconform", *arguments, cwd=folder, **keywords)


@pytest.mark.slow
def test_the_export_is_enough_to_build_a_runner_from(tmp_path):
    text = binconform(tmp_path, "export").stdout
    assert not any(macro in text for macro in ('"$repeat"', '"$each"', '"$join"'))
    exported = json.loads(text)["formats"]
    assert tuple(part["format"] for part in exported) == FORMATS
    for part in exported:
        exact = [v for v in part["vectors"] if v.get("exact") and "encode" in v["operations"]]
        assert len(exact) > 20
        for vector in exact:
            dialect = vector["dialects"][-1]
            stream = Stream(
                part["format"],
                None if dialect == "spec" else dialect,
                vector["schema"],
                vector["options"],
            )
            value = from_notation(vector["value"], schemaless=vector["schema"] is None)
            assert stream.encode(value).hex() == vector["hex"]


def test_each_demand_says_what_it_rests_on_and_when_it_came(tmp_path):
    exported = json.loads(binconform(tmp_path, "export", "--format=binn", "--dialect=spec").stdout)
    [binn] = exported["formats"]
    assert exported["version"] == 1
    assert {rule["basis"] for rule in binn["rules"]} == {"spec", "observed", "ruling"}
    vectors = {vector["id"]: (vector["basis"], vector["edition"]) for vector in binn["vectors"]}
    assert vectors["list/three-integers"] == ("spec", 1)
    assert vectors["list/empty"] == ("observed", 1)
    assert vectors["map/key-given-twice"] == ("ruling", 1)
