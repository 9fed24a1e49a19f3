"""railcalc: a traced rules engine for railway strength standards."""

from typing import TYPE_CHECKING

from .engine import __all__ as __all__
from .engine import __dir__ as __dir__
from .engine import __getattr__ as __getattr__
from .engine import __version__ as __version__

if TYPE_CHECKING:
    from .engine import *  # noqa: F403
