"""A property tries all its examples or says that it did not, whatever Hypothesis does."""

import hypothesis
import pytest
from hypothesis.database import InMemoryExampleDatabase
from hypothesis.errors import Flaky

from binconform.harness.core.errors import SetupError
from binconform.harness.loading.settings import Settings, make_settings
from binconform.harness.loading.suite import load_suite
from binconform.harness.running.properties import Falsified, Search, draw_cases, seed_for


@pytest.fixture
def profile():
    before = hypothesis.settings.get_current_profile_name()

    def load(name, **options):
        hypothesis.settings.register_profile(name, derandomize=False, **options)
        hypothesis.settings.load_profile(name)

    yield load
    hypothesis.settings.load_profile(before)


def giving_up_after(count, search):
    """An attempt that ends early, and the list of how many examples each was asked for."""
    asked = []

    def attempt(chosen, seeded):
        asked.append(chosen.max_examples)
        search.tried += min(count, chosen.max_examples)
        raise Flaky("inconsistent")

    return attempt, asked


def test_the_rest_is_drawn_when_hypothesis_gives_up():
    search = Search("decode", "binn", Settings(examples=25))
    attempt, asked = giving_up_after(10, search)
    search.run(attempt)
    assert asked == [25, 15, 5]


def test_a_property_that_cannot_finish_does_not_pass():
    search = Search("decode", "binn", Settings(examples=100))
    with pytest.raises(SetupError, match=r"binn/property/decode: .* after 20 of 100 examples"):
        search.run(giving_up_after(1, search)[0])


def raising_once(error):
    calls = []

    def check(case):
        calls.append(case)
        if len(calls) == 3:
            raise error

    return check, calls


def test_what_happens_only_once_still_ends_the_property():
    suite, settings = load_suite("binn", None, []), Settings(examples=30)
    with pytest.raises(SetupError, match="no answer"):
        draw_cases("decode", suite, settings, raising_once(SetupError("no answer"))[0])
    check, calls = raising_once(Falsified())
    draw_cases("decode", suite, settings, check)
    assert len(calls) < 10


def test_each_property_has_its_own_place_in_the_database(profile):
    suite, database, replayed = load_suite("binn", None, []), InMemoryExampleDatabase(), []

    def fail(case):
        raise Falsified

    profile("finding", database=database)
    draw_cases("decode", suite, Settings(), fail)
    profile("replaying", database=database, phases=["reuse"])
    draw_cases("encode", suite, Settings(), replayed.append)
    assert replayed == []
    draw_cases("decode", suite, Settings(), replayed.append)
    assert len(replayed) == 1


def test_a_flag_wins_over_a_profile_even_with_the_usual_number(profile):
    profile("seven", max_examples=7, database=None)
    for given, wanted in (None, 7), ("100", 100):
        settings = make_settings({"impl": "codec", "examples": given})
        assert Search("decode", "binn", settings).wanted == wanted
    assert seed_for(Settings()) is None
    drawn = []
    draw_cases("decode", load_suite("binn", None, []), Settings(), drawn.append)
    assert len(drawn) == 7
