"""Hypothesis draws the properties' examples, and its settings work as its users expect."""

from support import command, run_suite, wrapper, write

LOG = "open('asked', 'a').write(f'{schema} {data.hex()}\\n')"
PROFILES = """
    from hypothesis import database, settings
    kept = {"derandomize": False, "database": database.DirectoryBasedExampleDatabase("examples")}
    settings.register_profile("random", max_examples=3000, **kept)
    settings.register_profile("replay", phases=["reuse"], **kept)
"""
ONE_PROPERTY = "-q", "--impl=impl", "--impl-scenarios=none", "-k", "property/decode"


def asked(folder, run):
    (folder / "asked").write_text("")
    assert run().returncode == 0
    return (folder / "asked").read_text().splitlines()


def test_both_fronts_draw_the_same_examples_until_the_seed_changes(tmp_path):
    wrapper(tmp_path, decode=LOG)

    def by_pytest(*more):
        words = "pytest", *ONE_PROPERTY, "--impl-examples=20", *more
        return asked(tmp_path, lambda: command(*words, cwd=tmp_path))

    def by_command(*more):
        words = "--impl=impl", "*/property/decode", "--examples=20", *more
        return asked(tmp_path, lambda: run_suite(tmp_path, *words))

    usual, seeded = by_pytest("--hypothesis-verbosity=quiet"), by_pytest("--hypothesis-seed=5")
    assert len(usual) == 20 and usual == by_command() and usual != seeded
    assert seeded == by_command("--seed=5")


def test_a_profiles_database_brings_a_failure_back(tmp_path):
    wrapper(tmp_path, decode="if 'uuid' in str(schema): raise ValueError")
    write(tmp_path, "conftest.py", PROFILES)

    def status(profile):
        words = "pytest", *ONE_PROPERTY, f"--hypothesis-profile={profile}"
        return command(*words, cwd=tmp_path).returncode

    assert status("random") == 1 and status("replay") == 1
