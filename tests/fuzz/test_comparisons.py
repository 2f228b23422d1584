"""What the fuzzer hears of a comparison, on whichever Python runs the tests."""

import pytest
from support import need_atheris


@pytest.mark.parametrize("operator", ["==", "!=", "<", "<=", ">", ">="])
@pytest.mark.parametrize("form", ["return a {} b", "if a {} 7: return 1", "if 7 {} a: return 1"])
def test_equality_is_told_from_ordering(operator, form):
    need_atheris()
    import atheris

    from binconform.fuzz.steering.comparisons import Listener

    names = {}
    exec(f"def compare(a, b):\n    {form.format(operator)}", names)
    compare, listener = atheris.instrument_func(names["compare"]), Listener()
    listener.start()
    try:
        compare(3, 7)
    finally:
        heard, _ = listener.stop()
    assert [one[1:] for one in heard] == [(3, 7, operator in ("==", "!="))]
