"""The Python API. Only the names listed here are public; docs/python.md describes them."""

from .documents.diagnostics import Diagnostic, RailcalcError
from .evaluation.assessment import Assessment, check, evaluate
from .evaluation.case import Case, load_case
from .evaluation.findings import Check, Notice, Value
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
from .version import VERSION as __version__

__all__ = [
    "Assessment",
    "Case",
    "Check",
    "Diagnostic",
    "Notice",
    "RailcalcError",
    "Result",
    "Standard",
    "Step",
    "Value",
    "__version__",
    "batch",
    "check",
    "compare",
    "diff",
    "evaluate",
    "load_case",
    "load_standard",
    "solve",
    "sweep",
    "to_record",
    "verify",
    "write_report",
]
