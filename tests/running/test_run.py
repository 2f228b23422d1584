"""A run as a whole."""

from support import outcomes, run_suite, wrapper, write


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
    assert "vanish" not in run_suite(tmp_path, broken).stdout


def test_options_come_from_pyproject_and_flags_win(tmp_path):
    wrapper(tmp_path, decode="if schema == 'boolean' and data == b'\\2': return False")
    write(tmp_path, "pyproject.toml", '\ufeff[tool.binconform]\nimpl = "impl"\nlevel = "should"\n')
    (tmp_path / "inner").mkdir()
    assert run_suite(tmp_path / "inner").returncode == 1
    assert run_suite(tmp_path, "--level=must").returncode == 0
    write(tmp_path, "pyproject.toml", "[tool.binconform]\nlevle = 1\n")
    assert "pyproject.toml: [tool.binconform]: unknown option 'levle'" in run_suite(tmp_path).stderr
