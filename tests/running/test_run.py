"""A run as a whole."""

from support import command, outcomes, run_suite, wrapper, write


def test_a_run_that_checks_nothing_is_an_error(tmp_path):
    refuse = "raise NotImplementedError('later')"
    done = run_suite(tmp_path, wrapper(tmp_path, decode=refuse, encode=refuse))
    assert done.returncode == 2
    assert set(outcomes(done).values()) == {"skip"}
    assert "nothing was checked" in done.stdout and "cases: later" in done.stdout


def test_failures_that_vanish_in_another_dialect_name_it(tmp_path):
    speak = "options['dialect'] = 'v3'"
    done = run_suite(tmp_path, wrapper(tmp_path, "binn", speak, speak))
    assert "failures vanish in the dialect v3: run with --dialect=v3" in done.stdout
    assert run_suite(tmp_path, "--impl=impl", "--dialect=v3").returncode == 0
    broken = wrapper(tmp_path, "binn", "if data[:1] == b'\\xe1': return None")
    assert "failures vanish" not in run_suite(tmp_path, broken).stdout


def test_options_come_from_pyproject_and_flags_win(tmp_path):
    wrapper(tmp_path, decode="if schema == 'boolean' and data == b'\\2': return False")
    write(tmp_path, "pyproject.toml", '\ufeff[tool.binconform]\nimpl = "impl"\nlevel = "should"\n')
    (tmp_path / "inner").mkdir()
    assert run_suite(tmp_path / "inner").returncode == 1
    assert run_suite(tmp_path, "--level=must").returncode == 0
    write(tmp_path, "pyproject.toml", "[tool.binconform]\nlevle = 1\n")
    assert "pyproject.toml: [tool.binconform]: unknown option 'levle'" in run_suite(tmp_path).stderr


def test_a_run_in_which_no_valid_input_passed_is_an_error(tmp_path):
    limits = (
        "from binconform.harness.loading.suite import load_rules\nLIMITS = list(load_rules('best'))"
    )
    done = run_suite(
        tmp_path, wrapper(tmp_path, "best", "raise ValueError", "raise ValueError", limits)
    )
    assert done.returncode == 2 and "no valid input passed" in done.stdout


def test_a_verdict_says_what_went_untested(tmp_path):
    lacks = "if 'uuid' in str(schema): raise NotImplementedError"
    extra = "LIMITS = ['limits']; CONFLATES = ['bytes-and-text']"
    done = run_suite(tmp_path, wrapper(tmp_path, "best", lacks, "raise NotImplementedError", extra))
    assert done.stdout.splitlines()[-2] == (
        "impl (best): conforms at level must; judged without telling apart bytes and text; "
        "untested: encoding, uuid, limits (a declared limit), the scenarios"
    )
    assert (
        "did you mean"
        in run_suite(tmp_path, wrapper(tmp_path, extra="CONFLATES = ['bytes-text']")).stderr
    )


def reports(folder):
    assert command("binconform", "report", "report.json", cwd=folder).returncode == 0
    return [(folder / name).read_text() for name in ("r.md", "r.xml", "report.html", "report.json")]


def test_a_partial_run_never_conforms(tmp_path):
    done = run_suite(tmp_path, wrapper(tmp_path), "best/enum/*", "--markdown=r.md", "--junit=r.xml")
    assert done.returncode == 0 and "cases ran" in done.stdout
    assert not any("conforms" in text for text in (done.stdout, *reports(tmp_path)))


def test_an_interrupted_run_shows_and_writes_what_it_has(tmp_path):
    interrupt = "if schema == 'short': os.kill(os.getppid(), 2); time.sleep(60)"
    bug = "if schema == 'boolean' and len(data) == 1: return None"
    impl = wrapper(tmp_path, decode=bug, encode=interrupt)
    done = run_suite(tmp_path, impl, "--log=log", "--markdown=r.md", "--junit=r.xml")
    assert done.returncode == done.report["status"] == 130
    assert "FAIL     Decodes any boolean" in done.stdout
    for text in (done.stdout, *reports(tmp_path)[:3]):
        assert f"interrupted after {len(done.results)} of" in text and "conforms" not in text


def test_max_failures_stops_the_run(tmp_path):
    done = run_suite(tmp_path, wrapper(tmp_path, decode="return 7"), "--max-failures=3")
    assert done.returncode == 1 and "stopped after" in done.stdout
    assert sum(row["gates"] for row in done.results.values()) == 3
