"""The Python API. Only the names listed here are public; docs/python.md describes them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .documents.diagnostics import Diagnostic, RailcalcError
    from .evaluation.assessment import Assessment, check, evaluate
    from .evaluation.case import Case, load_case
    from .evaluation.findings import Check, Departure, Notice, Value
    from .evaluation.result import Result
    from .evaluation.trace import Step
    from .output.record import to_record
    from .output.report import write_report
    from .output.verification import diff, verify
    from .standard.loading import load_standard
    from .standard.model import Standard
    from .studies.batch import batch
    from .studies.compare import compare
    from .studies.solve import solve
    from .studies.sweep import sweep

# Imported on first use, so that a command pays only for what it runs.
_MODULES = {
    "documents.diagnostics": ("Diagnostic", "RailcalcError"),
    "evaluation.assessment": ("Assessment", "check", "evaluate"),
    "evaluation.case": ("Case", "load_case"),
    "evaluation.findings": ("Check", "Departure", "Notice", "Value"),
    "evaluation.result": ("Result",),
    "evaluation.trace": ("Step",),
    "output.record": ("to_record",),
    "output.report": ("write_report",),
    "output.verification": ("diff", "verify"),
    "standard.loading": ("load_standard",),
    "standard.model": ("Standard",),
    "studies.batch": ("batch",),
    "studies.compare": ("compare",),
    "studies.solve": ("solve",),
    "studies.sweep": ("sweep",),
}

__all__ = [
    "Assessment", "Case", "Check", "Departure", "Diagnostic", "Notice", "RailcalcError", "Result", "Standard", "Step",
    "Value", "__version__", "batch", "check", "compare", "diff", "evaluate", "load_case", "load_standard", "solve",
    "sweep", "to_record", "verify", "write_report",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"railcalc has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
