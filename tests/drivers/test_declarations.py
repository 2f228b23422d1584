"""--limit, --conflates and --rejects: for an adapter that is not the user's own."""

import shlex
import sys

import pytest
from support import command, need_atheris, run_suite, write

from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import Opaque
from binconform.harness.drivers.declarations import CLASSES, Declarations
from binconform.harness.drivers.protocol import Hello, Reply
from binconform.harness.judging.judge import judge_reply
from binconform.harness.judging.remedies import declaration_line
from binconform.harness.loading.settings import Settings, make_settings
from binconform.harness.loading.suite import load_suite

# It refuses with a subclass of TypeError, and takes no UUID.
PICKY = """\
from binconform.reference import best
FORMAT = "best"
Refusal = type("Refusal", (TypeError,), {"__module__": "elsewhere.errors"})
def decode(data, schema):
    try:
        if "uuid" in str(schema): raise ValueError
        return best.decode(data, schema)
    except ValueError:
        raise Refusal("no") from None
"""
SOME = "best/boolean/*", "best/*uuid*", "--level=should"
BOTH = "--rejects=TypeError", "--limit=uuid-layout"


@pytest.mark.parametrize(
    ("declared", "text", "classes", "matches"),
    [
        ("TypeError", "TypeError: no", None, True),
        ("TypeError", "TypeError [ERR_X]: no", None, True),
        ("TypeError", "TypeError", None, True),
        ("Error", "TypeError: no", None, False),
        ("TypeError", "KeyError: TypeError: no", None, False),
        ("EOFException", "java.io.EOFException: no", None, True),
        ("java.io.EOFException", "EOFException: no", None, True),
        ("\\Binn\\Bad", "Binn\\Bad: no", None, True),
        ("Refusal", "org.x.Codec$Refusal: no", None, True),
        ("index", "index out of range", None, False),
        ("json.JSONDecodeError", "x", ["json.decoder.JSONDecodeError"], True),
        ("LookupError", "x", ["builtins.KeyError", "builtins.LookupError"], True),
        ("re.error", "error: no", ["struct.error"], False),
        ("TypeError", "TypeError: no", {"not": "a list"}, True),
    ],
)
def test_which_exceptions_a_class_stands_for(declared, text, classes, matches):
    declarations = Declarations(rejects=(declared,))
    reply = declarations.applied_to(Reply("error", text, extra={CLASSES: classes}))
    assert reply.kind == ("rejected" if matches else "error")
    assert declarations.applied_to(Reply("crash", text)).kind == "crash"


@pytest.mark.parametrize(
    "how",
    [
        ["--impl=picky"],
        ["--impl=picky", "--inprocess"],
        [f"--impl-cmd={sys.executable} -m binconform.harness.worker picky"],
    ],
)
def test_declarations_settle_failures_however_it_is_reached(tmp_path, how):
    write(tmp_path, "picky.py", PICKY)
    assert run_suite(tmp_path, *how, *SOME, BOTH[0]).returncode == 1
    done = run_suite(tmp_path, *how, *SOME, *BOTH)
    assert done.returncode == 0 and "a declared limit: uuid-layout" in done.stdout


def test_pyproject_and_flags_add_up_and_a_rerun_line_carries_both(tmp_path):
    write(
        tmp_path, "picky.py", PICKY.replace("return best", "return 7 if data == b'\\1' else best")
    )
    write(tmp_path, "pyproject.toml", "[tool.binconform]\nrejects = ['elsewhere.Refusal']")
    flags = "--impl=picky", "--limit=uuid-layout", "--edition=2"
    done = run_suite(tmp_path, *flags, *SOME)
    [failed] = [row for row in done.results.values() if row["gates"]]
    words = shlex.split(failed["evidence"]["rerun"])
    assert {"--rejects=elsewhere.Refusal", *flags} <= set(words)
    assert command(*words, cwd=tmp_path.parent).returncode == 1
    under_pytest = (
        "-q",
        "--impl=picky",
        "--impl-level=should",
        "--impl-scenarios=none",
        "-kuuid or short-order/decode",
    )
    assert (
        command("pytest", *under_pytest, "--impl-limit=uuid-layout", cwd=tmp_path).returncode == 0
    )


def test_the_fuzzer_takes_them(tmp_path):
    need_atheris()
    write(tmp_path, "picky.py", PICKY)
    words = "binconform-fuzz", "--impl=picky", "--schema=short", "--seed=1", "--max-findings=1"
    words += ("--level=should",)  # an exception on invalid input is only a warning
    assert command(*words, "--time=60", cwd=tmp_path).returncode == 1
    assert command(*words, "--time=1", "--findings=more", BOTH[0], cwd=tmp_path).returncode == 0


@pytest.mark.parametrize(
    ("given", "error"),
    [
        ({"conflates": ["bytes-text"]}, "did you mean 'bytes-and-text'"),
        ({"rejects": ["TypeError, KeyError"]}, "must name one class"),
        ({"limit": [7]}, "must list names in quotes"),
        ({"edition": "99"}, "this release has editions 1 to"),
        ({"edition": "0"}, "must be a positive whole number"),
    ],
)
def test_a_bad_option_is_refused(given, error):
    with pytest.raises(SetupError, match=error):
        make_settings({"impl": "x", **given})


def case_of(value):
    cases = load_suite("binn").cases()
    return next(c for c in cases if c.operation == "decode" and repr(c.vector.value) == repr(value))


@pytest.mark.parametrize(
    ("value", "reply", "flags"),
    [
        ([], Reply("value", {}), "--conflates=empty-containers"),
        ([], Reply("value", ""), "--conflates=text-and-integer-lists"),
        ([], Reply("value", None), ""),
        ([], Reply("value", Opaque("x")), ""),
        ([], Reply("crash", "TypeError: no"), ""),
        ([2**32], Reply("rejected", "too large"), "--limit=integers-64"),
        ([2**32], Reply("error", "TypeError: too large"), ""),
        ([2**32], Reply("value", [0]), ""),
        ([], Reply("rejected", "no lists"), ""),  # its rule is not about a limit
    ],
)
def test_a_failure_names_the_flag_that_would_settle_it(value, reply, flags):
    case, hello = case_of(value), Hello()
    verdict = judge_reply(case.vector, reply, hello)
    assert verdict.problem
    assert declaration_line(case, verdict, hello, Settings()).partition(", add ")[2] == flags


def test_an_unexpected_exception_names_its_class_in_the_front_s_own_spelling():
    case = next(c for c in load_suite("binn").cases() if c.vector.reject == "decode")
    reply = Reply("error", "TypeError: no", extra={CLASSES: ["builtins.TypeError"]})
    verdict, settings = judge_reply(case.vector, reply, Hello()), Settings(flag_prefix="--impl-")
    assert declaration_line(case, verdict, Hello(), settings).endswith("--impl-rejects=TypeError")
