"""A draft with its assessment, or else with its faults and the values that can be computed in spite of them."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from threading import Lock

from ..case.case import Case
from ..documents.diagnostics import Diagnostic, RailcalcError
from ..output.locales import Locale
from ..output.report.series import Drawable
from ..results.assessment import Assessment, check, resolve_standards
from ..results.doubts import HOW_TO_CONFIRM
from ..results.member_descriptions import with_member_descriptions
from ..results.unfinished import Unfinished
from ..standard.model.standard import Standard
from .drafts import Draft

ON_THE_PAGE = Locale(phrases={HOW_TO_CONFIRM: "Correct it, or confirm it at {path}."})


class EvaluatedDraft:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.lock = Lock()  # an evaluator computes lazily, and is not thread-safe
        self.case: Case | None = None
        self.standards: list[Standard] = []
        self.assessment: Assessment | None = None
        self.faults: tuple[Diagnostic, ...] = ()
        try:
            self.case = draft.case
            self.standards = resolve_standards(self.case, None)
            self.case = self.case.fitted_to(self.standards)
            self.assessment = check(self.case, self.standards)
        except RailcalcError as error:
            self.faults = error.diagnostics

    def require_assessment(self) -> Assessment:
        if self.assessment is None:
            raise RailcalcError(self.faults)
        return self.assessment

    @cached_property
    def runs(self) -> list[Drawable]:
        """A result, finished or not, for each standard that can be evaluated at all."""
        if self.assessment:
            return list(self.assessment.results)
        runs: list[Drawable] = []
        for standard in self.standards:
            with suppress(RailcalcError):
                if self.case and (run := Unfinished(standard, self.case)).judgement:
                    runs.append(run)
        return runs

    @cached_property
    def locale(self) -> Locale:
        return with_member_descriptions(ON_THE_PAGE, self.runs)
