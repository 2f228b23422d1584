"""`--write-known`: the file is made to hold all that this implementation is now seen to do."""

from dataclasses import replace

from binconform.harness.core.model import Call
from binconform.harness.core.rows import FAILURES
from binconform.harness.diagnosing.investigation import Diagnosis
from binconform.harness.gating.excuses import Excuses
from binconform.harness.gating.known import Entry, Known
from binconform.harness.judging.causes import steady
from binconform.harness.judging.judge import PROBLEMS


def entry_for(diagnosis: Diagnosis) -> Entry:
    """An entry that no case stands behind. Its input is asked again to learn today's cause."""
    smallest = diagnosis.smallest
    problem = smallest.verdict.problem
    return Entry(
        outcome=problem if problem in FAILURES else "fail",
        problem="" if problem in FAILURES else problem,
        reason=PROBLEMS[problem],
        cause=steady(diagnosis.cause),
        input=Call.of(smallest.operation, smallest.sample.stream, smallest.sample.data),
    )


def without_mended_inputs(excuses: Excuses) -> Known:
    mended = [
        entry
        for entry, case in excuses.witnesses
        if entry.input and not entry.is_unsteady and not excuses.cause_of(entry, case)
    ]
    known = excuses.known
    return replace(known, entries=[entry for entry in known.entries if entry not in mended])
