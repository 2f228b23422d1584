"""The Hypothesis properties. Each drawn example is judged as a vector would be."""

import time
from contextlib import suppress

import hypothesis
from hypothesis import HealthCheck, Phase

from binconform.harness import strategies
from binconform.harness.core.model import Case, Stream
from binconform.harness.core.rows import Row, property_id, property_rule
from binconform.harness.judging.failure_text import failure_message
from binconform.harness.judging.judge import BLOW_UPS, Verdict
from binconform.harness.judging.oracle import decoding_case, encoding_case
from binconform.harness.loading.settings import shell_line
from binconform.harness.loading.vector_writer import vector_file

from .masking import Mask
from .run import Run

# Each try costs a restart when the failure is a crash, and a whole timeout when it is a hang.
SHRINK_SECONDS = 10.0


class Falsified(Exception):
    pass


class Property:
    def __init__(self, run: Run, name: str, mask: Mask) -> None:
        self.run, self.name, self.mask = run, name, mask
        self.id = property_id(run.suite.format, name)
        self.checked = 0
        self.failure: tuple[Case, Verdict] | None = None
        self.shrink_until = float("inf")

    def execute(self) -> Row:
        suite, settings = self.run.suite, self.run.settings
        strategy = strategies.damaged if self.name == "damaged" else strategies.examples

        @hypothesis.seed(settings.seed or 0)
        @hypothesis.settings(
            max_examples=settings.examples,
            database=None,
            deadline=None,
            phases=(Phase.generate, Phase.shrink),
            report_multiple_bugs=False,
            suppress_health_check=list(HealthCheck),
            verbosity=hypothesis.Verbosity.quiet,
        )
        @hypothesis.given(strategy(suite.format, suite.dialect))
        def holds(example: strategies.Example) -> None:
            self.check(example)

        # The smallest failure is kept here, so it does not matter if Hypothesis cannot repeat it.
        with suppress(Falsified, hypothesis.errors.Flaky):
            holds()
        return self.run.gated(self.row())

    def check(self, example: strategies.Example) -> None:
        suite = self.run.suite
        stream = Stream(suite.format, suite.dialect, example.schema, example.options)
        case = decoding_case(stream, example.data, suite.rules)
        if case and self.name == "encode":
            case = encoding_case(case, suite.rules)
        if case is None or time.monotonic() > self.shrink_until:
            return
        verdict = self.run.judge(case)
        self.checked += verdict.problem != "unsupported"
        relevant = self.name != "damaged" or verdict.problem in BLOW_UPS
        if relevant and self.run.row(case, verdict)["gates"] and not self.mask.hides(case, verdict):
            self.failure = case, verdict
            self.shrink_until = min(self.shrink_until, time.monotonic() + SHRINK_SECONDS)
            raise Falsified

    def row(self) -> Row:
        row = Row(
            id=self.id, rule=property_rule(self.name), level="must", outcome="pass", gates=False
        )
        if self.failure:
            case, verdict = self.failure
            row = self.run.row(case, verdict) | {"id": self.id, "rule": row["rule"]}
            case.vector.id = f"property/{self.name}-shrunk"
            case.vector.source = "drawn by Hypothesis and judged by the reference"
            rerun = shell_line("pytest", *self.run.settings.flags(for_pytest=True), "-k", self.id)
            message = failure_message(case, verdict, row["level"], rerun).replace(
                case.id, self.id, 1
            )
            row["message"] = f"{message}\n\nAs a vector:\n\n{vector_file(case.vector)}"
        elif not self.checked:
            row["outcome"], row["problem"] = "skip", "it supports none of the examples"
        return row
