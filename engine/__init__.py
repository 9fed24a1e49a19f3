"""The Python API. Only the names listed here are public; docs/python.md describes them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .case.case import Case, load_case
    from .documents.diagnostics import Diagnostic, RailcalcError
    from .output.report import write_report
    from .records.record import to_record
    from .records.verification import diff, verify
    from .results.assessment import Assessment, check, evaluate
    from .results.findings import Check, Departure, Notice, Value
    from .results.result import Result
    from .standard.loading import load_standard
    from .standard.model.standard import Standard
    from .studies.batch import batch
    from .studies.compare import compare
    from .studies.optimising.optimum import optimise, optimize
    from .studies.solve import solve
    from .studies.sweep import sweep
    from .tracing.step import Step

# Imported on first use, so that a command pays only for what it runs.
_MODULES = {
    "documents.diagnostics": ("Diagnostic", "RailcalcError"),
    "results.assessment": ("Assessment", "check", "evaluate"),
    "case.case": ("Case", "load_case"),
    "results.findings": ("Check", "Departure", "Notice", "Value"),
    "results.result": ("Result",),
    "tracing.step": ("Step",),
    "records.record": ("to_record",),
    "output.report": ("write_report",),
    "records.verification": ("diff", "verify"),
    "standard.loading": ("load_standard",),
    "standard.model.standard": ("Standard",),
    "studies.batch": ("batch",),
    "studies.compare": ("compare",),
    "studies.optimising.optimum": ("optimise", "optimize"),
    "studies.solve": ("solve",),
    "studies.sweep": ("sweep",),
}

__all__ = [
    "Assessment", "Case", "Check", "Departure", "Diagnostic", "Notice", "RailcalcError", "Result", "Standard", "Step",
    "Value", "__version__", "batch", "check", "compare", "diff", "evaluate", "load_case", "load_standard", "optimise",
    "optimize", "solve", "sweep", "to_record", "verify", "write_report",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"railcalc has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
