"""Evaluate as much as possible of a case that has no result yet, because an input is missing or wrong."""

from __future__ import annotations

from functools import cached_property

from ..case.case import Case
from ..evaluation.binding import bind
from ..evaluation.evaluator import Evaluator
from ..evaluation.verdict import Judgement, examine, judge
from ..standard.model.standard import Standard
from ..tracing.trace import Tracer


class Unfinished:
    """A partial result without a verdict or checks. Every value that does not depend on a faulty input is available."""

    def __init__(self, standard: Standard, case: Case) -> None:
        self.standard = standard
        self.evaluator = Evaluator(bind(standard, case))
        self.tracer = Tracer(self.evaluator)

    @cached_property
    def judgement(self) -> Judgement:
        return judge(self.evaluator)

    @cached_property
    def applies(self) -> bool:
        """Whether the case is in scope. This avoids the full judgement, which may take long."""
        return not any(examine(self.evaluator, each).violated.any() for each in self.standard.of_kind("scope"))
