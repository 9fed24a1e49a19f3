"""optimise."""

from __future__ import annotations

from argparse import Namespace
from contextlib import ExitStack

from ..case.writing import require_no_other_case, write_case
from ..documents.structured.parser import SUFFIXES
from ..output.study_files import overrides_in
from ..output.terminal.optimum import print_optimum
from ..output.terminal.screen import Screen, progress_bar, warn
from ..studies.optimising.optimum import optimise
from .common import case_and_standards, print_json
from .designing import output_file, parse_vary


class _NothingToWrite(Exception):
    """Leaves the block that writes the file, so that no file is made or replaced."""


def run_optimise(arguments: Namespace) -> str:
    case, standards = case_and_standards(arguments)
    vary, output = parse_vary(arguments.vary, "optimise", count=""), arguments.output
    largest = arguments.maximise is not None
    goal = arguments.maximise if largest else arguments.minimise
    remarks = []
    try:
        with ExitStack() as stack:
            # The file is opened first, so that a wrong name does not cost a whole search.
            scratch = stack.enter_context(output_file(output, SUFFIXES, case, standards)) if output else None
            with progress_bar("Optimising") as progress:
                optimum = optimise(
                    case,
                    goal,
                    vary,
                    standards,
                    largest=largest,
                    step=arguments.step,
                    seed=arguments.seed,
                    progress=progress,
                )
            if scratch and optimum.status != "found":
                raise _NothingToWrite
            if scratch:
                require_no_other_case(case, output)
                comments = [f"Warning from 'railcalc optimise': {each}" for each in optimum.warnings]
                remarks = [f"Wrote {output}", *write_case(optimum.case, standards, scratch, output, comments)]
    except _NothingToWrite:
        remarks = [f"{output} was not written, because no design passes."]
    if arguments.format == "json":
        print_json({**optimum.as_data(), "overrides": overrides_in(case)})
    else:
        print_optimum(Screen(), optimum)
    for remark in remarks:
        warn(remark)
    return "done" if optimum.status == "found" else "fail"
