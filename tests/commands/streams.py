"""What the suite must say of the small codecs' stream functions, in any language."""

from support import run_suite


def check_streams(folder, flag, streams):
    """`streams` is `plain`, `buffered` or `careless`: the last ignores what reads and writes say."""
    arguments = flag, "--scenarios=quick", "--level=should", "*/scenario/stream/*"
    done = run_suite(folder, *arguments, env={"STREAMS": streams})
    by_name = {id.split("/stream/")[1]: row["outcome"] for id, row in done.results.items()}
    if streams == "careless":
        assert (done.returncode, by_name["read-one-byte"], by_name["write-fails"]) == (
            1,
            "fail",
            "fail",
        )
        return
    # A buffer that is made anew for each value takes the next value with it.
    losing = {"read-before-another"} if streams == "buffered" else set()
    assert {name for name, outcome in by_name.items() if outcome not in ("pass", "skip")} == losing
    assert done.returncode == len(losing), done.output
    passed = {name for name, outcome in by_name.items() if outcome == "pass"}
    assert passed >= {"read-one-byte", "read-split", "read-fails", "read-truncated"}
    assert passed >= {"write-one-byte", "write-fails", "write-after-another"}
    assert streams == "buffered" or "read-after-another" in passed
