"""The command line: arguments and exit codes."""

from __future__ import annotations

import argparse
import atexit
import contextlib
import errno
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from .engine import __version__
from .engine.documents.diagnostics import RailcalcError, printable

EXIT_CODES = {
    **dict.fromkeys(("pass", "done", "holds"), 0),
    **dict.fromkeys(("fail", "altered", "different"), 1),
    "error": 2,
    **dict.fromkeys(("inconclusive", "different_standard"), 3),
}
INTERRUPTED, BROKEN_PIPE = 130, 141
_MOST_DIAGNOSTICS = 100

_SHARED: dict[str, tuple[tuple[str, ...], dict[str, Any]]] = {
    "case": (("case",), {"metavar": "CASE", "help": "the case file (YAML or JSON), or the name of an example"}),
    "standard": (
        ("-s", "--standard"),
        {
            "action": "append",
            "default": [],
            "help": "use this standard, given by its id or the path of its file; may be repeated",
        },
    ),
    "set": (
        ("--set",),
        {
            "action": "append",
            "default": [],
            "metavar": "PATH=VALUE",
            "help": "change an input for this run only, like --set 'block.key=12 mm'; may be repeated",
        },
    ),
    "units": (
        ("--units",),
        {"metavar": "UNITS", "help": "show the results in these units, like 'kN, in', or write inch-pound"},
    ),
    "show": (
        ("--show",),
        {
            "action": "append",
            "default": [],
            "metavar": "NAME",
            "help": "add a column with the computed value of this name; may be repeated",
        },
    ),
    "format": (
        ("--format",),
        {
            "choices": ("text", "json"),
            "default": "text",
            "help": "print text to read (the default), or JSON for a program",
        },
    ),
    "output": (("-o", "--output"), {"type": Path, "metavar": "FILE", "help": "write the result to this file"}),
    "record": (
        ("-o", "--output"),
        {
            "type": Path,
            "metavar": "FILE",
            "help": "save a record of the inputs and results in this .json file, for 'verify' and 'diff'",
        },
    ),
    "standards": (
        ("standards",),
        {
            "nargs": "*",
            "metavar": "STANDARD",
            "help": "the ids or paths of the standards; by default all that come with railcalc",
        },
    ),
}
_ON_A_CASE = "case standard set units format"


def _command(
    commands: Any, name: str, run: str, summary: str, shared: str = "", aliases: Sequence[str] = ()
) -> argparse.ArgumentParser:
    """Add a command. `run` is its module.function in engine/commands, and `shared` lists keys of `_SHARED`."""
    parser: argparse.ArgumentParser = commands.add_parser(
        name, aliases=aliases, help=summary, description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
    )
    parser.set_defaults(run=run)
    for key in shared.split():
        flags, options = _SHARED[key]
        parser.add_argument(*flags, **options)
    return parser


def _depth(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(
            f"'{printable(text)}' is not a number of levels. Give a whole number, 0 or more."
        )
    return int(text)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"'{printable(text)}' is not a port. Give a whole number from 0 to 65535.")
    return int(text)


def _add_page(commands: Any) -> None:
    page = _command(
        commands, "open", "opening.run_open", "edit a case in your browser, and see the verdict as you type"
    )
    page.add_argument("case", nargs="?", metavar="CASE", help="a case file in this folder, or the name of an example")
    page.add_argument("--no-browser", action="store_true", help="print the page's address, but do not start a browser")
    page.add_argument(
        "--port", type=_port, default=0, help="the port on which to serve the page; by default any free one"
    )


def _add_comparing(commands: Any) -> None:
    summary = "check a case against every standard that it has inputs for, and explain why the results differ"
    compare = _command(commands, "compare", "comparing.run_compare", summary, _ON_A_CASE)
    compare.add_argument(
        "--at",
        metavar="SECTION",
        help="compare at this section, given by its name or number; by default where each method governs",
    )
    compare.add_argument("--against", metavar="ID", help="the standard that is the reference; by default the first")
    compare.add_argument(
        "--along",
        metavar="PATH=LOW..HIGH[:COUNT]",
        help="also compare the methods while one input changes, like 'block.key=60..90 mm'",
    )
    compare.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="write a short report of the comparison (.pdf or .html), or a record of the results (.json)",
    )
    compare.add_argument("--lang", help="the report's language: a code such as cs, or the path of a language file")


def _add_assessing(commands: Any) -> None:
    check = _command(
        commands,
        "check",
        "checking.run_check",
        "check a case against its standards, and print the verdict",
        f"{_ON_A_CASE} record",
    )
    check.add_argument(
        "--all", action="store_true", help="print every check, table and note, not only the most important ones"
    )
    explain = _command(
        commands,
        "explain",
        "explaining.run_explain",
        "show how a check or a value is calculated, down to the inputs",
        _ON_A_CASE,
    )
    explain.add_argument(
        "name", nargs="?", metavar="NAME", help="the name of a value or a check; by default the governing check"
    )
    explain.add_argument(
        "--at",
        action="append",
        default=[],
        metavar="AXIS=LABEL",
        help="the place to explain, like --at section=3; may be repeated",
    )
    explain.add_argument(
        "--depth",
        type=_depth,
        metavar="N",
        help="how many levels of steps to show; by default all down to the inputs, or 4 in JSON",
    )
    explain.add_argument("--full", action="store_true", help="show every step, including the minor ones")
    _add_comparing(commands)
    report = _command(
        commands, "report", "reporting.run_report", "write a calculation report", "case standard set units"
    )
    report.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="FILE",
        help="the file to write; its name must end in .html, .pdf or .xlsx",
    )
    report.add_argument(
        "--lang",
        default="en",
        help="the report's language: en (the default), another code such as cs, or the path of a language file",
    )
    report.add_argument("--compare", action="store_true", help="report every standard that the case has inputs for")
    report.add_argument("--full", action="store_true", help="include every step, table and figure, even the minor ones")
    verify = _command(
        commands,
        "verify",
        "reporting.run_verify",
        "compute a saved record again, to confirm its results",
        "standard format",
    )
    verify.add_argument("record", type=Path, metavar="RECORD", help="a .json file that 'railcalc check -o' wrote")
    diff = _command(
        commands, "diff", "reporting.run_diff", "show what differs between two cases or records", "standard set format"
    )
    diff.add_argument("first", metavar="A", help="the first case or record")
    diff.add_argument("second", metavar="B", help="the second case or record; --set changes only this one")


def _add_designing(commands: Any) -> None:
    solve = _command(
        commands,
        "solve",
        "designing.run_solve",
        "find the largest or smallest value of an input that still passes",
        _ON_A_CASE,
    )
    extreme = solve.add_mutually_exclusive_group(required=True)
    extreme.add_argument("--max", metavar="PATH", help="find the largest value of this input, given like block.key")
    extreme.add_argument("--min", metavar="PATH", help="find the smallest value of this input")
    solve.add_argument(
        "--between",
        nargs=2,
        required=True,
        metavar=("LOW", "HIGH"),
        help="the range to search, with units, like '50 mm' '90 mm'",
    )
    sweep = _command(
        commands,
        "sweep",
        "designing.run_sweep",
        "check every combination of the values of some inputs, and write a table or a plot",
        f"{_ON_A_CASE} show output",
    )
    sweep.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="PATH=LOW..HIGH:COUNT",
        help="an input with its range and the number of values, like 'block.key=60..90 mm:31', or with a list, like "
        "'block.key=A, B, C'; may be repeated",
    )
    goal = sweep.add_mutually_exclusive_group()
    goal.add_argument(
        "--minimise", "--minimize", metavar="NAME", help="show the passing variant in which this value is smallest"
    )
    goal.add_argument(
        "--maximise", "--maximize", metavar="NAME", help="show the passing variant in which this value is largest"
    )
    batch = _command(
        commands,
        "batch",
        "designing.run_batch",
        "check variants of a case, one for each row of a table",
        f"{_ON_A_CASE} show output",
    )
    batch.add_argument(
        "table",
        type=Path,
        metavar="TABLE",
        help="a CSV or XLSX file whose headers name the inputs to change, like block.key [mm]",
    )


def _add_optimising(commands: Any) -> None:
    summary = "find the best design that passes, by changing up to 15 numbers and choices together"
    optimise = _command(commands, "optimise", "optimising.run_optimise", summary, _ON_A_CASE, aliases=["optimize"])
    goal = optimise.add_mutually_exclusive_group(required=True)
    goal.add_argument("--minimise", "--minimize", metavar="NAME", help="make this value as small as possible")
    goal.add_argument("--maximise", "--maximize", metavar="NAME", help="make this value as large as possible")
    optimise.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="PATH=LOW..HIGH",
        help="an input with its range, like 'block.key=60..90 mm', or with a list, like 'block.key=A, B, C'; paths "
        "that are joined by commas share one value; may be repeated",
    )
    optimise.add_argument(
        "--step",
        action="append",
        default=[],
        metavar="[PATH=]STEP",
        help="the step of all ranges of one kind, like '1 mm', or of one range, like 'block.key=5 mm'; may be repeated",
    )
    optimise.add_argument(
        "--seed", type=int, default=0, metavar="N", help="start the random search differently; by default 0"
    )
    optimise.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write the best design to this case file, like best.yaml"
    )


def _add_authoring(commands: Any) -> None:
    new_case = _command(
        commands, "new", "authoring.run_new_case", "write a blank case file, with help for every input", "output"
    )
    new_case.add_argument(
        "standards",
        nargs="+",
        metavar="STANDARD",
        help="the id or path of each standard that the case is for; 'railcalc standards list' shows the ids",
    )
    tools = commands.add_parser("standards", help="list, read, write and test standards")
    commands = tools.add_subparsers(required=True, metavar="COMMAND")
    _command(commands, "list", "authoring.run_list", "list the standards that you can use", "format")
    show = _command(
        commands,
        "show",
        "authoring.run_show",
        "show the inputs, formulas, checks and sources of a standard or a module",
        "format",
    )
    show.add_argument("standard", metavar="STANDARD", help="the id or path of a standard or a module")
    show.add_argument(
        "--clause", metavar="NUMBER", help="show only this clause or annex with its subclauses, like 6.2 or B"
    )
    new = _command(
        commands, "new", "authoring.run_new", "write a small working standard, as a start for your own", "output"
    )
    new.add_argument("name", metavar="ID", help="the id of the new standard, which is written to ID.yaml")
    _command(
        commands, "lint", "authoring.run_lint", "look for likely mistakes in a standard's files", "standards format"
    )
    _command(
        commands,
        "test",
        "authoring.run_test",
        "run a standard's examples, and compare the results with the expected ones",
        "standards format",
    )
    summary = "search for false passes: after a typing mistake, a tiny change, an omitted key or a worse design"
    slips = _command(commands, "slips", "authoring.run_slips", summary, "standards format")
    slips.add_argument(
        "--case", action="append", default=[], help="start from this case, and not from the examples; may be repeated"
    )
    summary = "write or update the catalogue in which a standard is translated"
    translate = _command(commands, "translate", "translating.run_translate", summary, "output")
    translate.add_argument(
        "standards",
        nargs="*",
        metavar="STANDARD",
        help="the standards to translate; without any, only railcalc's own texts are written",
    )
    translate.add_argument("--lang", metavar="CODE", help="the code of the language to translate into, like de")
    graph = _command(
        commands,
        "graph",
        "authoring.run_graph",
        "draw a graph of how a standard's values depend on each other",
        "output",
    )
    graph.add_argument("standard", metavar="STANDARD", help="the id or path of the standard")
    graph.add_argument("name", nargs="?", metavar="NAME", help="draw only what this value or check depends on")
    graph.add_argument("--format", choices=("mermaid", "dot"), help="by default mermaid, or dot for a .dot or .gv file")
    schema = _command(
        commands,
        "schema",
        "authoring.run_schema",
        "print a JSON Schema, with which a text editor can complete and check keys",
        "standard output",
    )
    schema.add_argument(
        "kind",
        nargs="?",
        choices=("standard", "case"),
        default="standard",
        help="the kind of file to describe; by default standard",
    )


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="railcalc",
        description="Check railway parts against strength standards, and show how every number is calculated. "
        "A case is a file that describes one design.",
        epilog="For the options of a command, run 'railcalc COMMAND --help'. "
        "Exit codes: 0 pass, 1 fail, 2 error, 3 inconclusive.",
    )
    parser.add_argument("--version", action="version", version=f"railcalc {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for add in (_add_page, _add_assessing, _add_designing, _add_optimising, _add_authoring):
        add(commands)
    arguments, rest = parser.parse_known_args(argv)
    # argparse gives up on an optional positional once an option stands before it.
    if len(rest) == 1 and not rest[0].startswith("-") and getattr(arguments, "name", "") is None:
        arguments.name = rest.pop()
    if rest:
        parser.error(f"unrecognized arguments: {printable(' '.join(rest))}. Put quotes round a quantity with a space.")
    return arguments


def _is_closed_pipe(error: Exception) -> bool:
    # Windows reports it as an invalid argument.
    is_invalid_write = isinstance(error, OSError) and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or is_invalid_write


def _collect_garbage_rarely() -> None:
    """Imports and standards make many objects and little garbage; collecting them took a fifth of a check."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def _use_one_thread_for_linear_algebra() -> None:
    """Our matrices are too small to gain from more, and starting numpy's threads took a tenth of a check."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def _run(arguments: argparse.Namespace) -> str:
    """The command's outcome. Its module is imported only now, so that no command pays for another's."""
    module, function = arguments.run.split(".")
    command = getattr(import_module(f".engine.commands.{module}", __package__), function)
    return str(command(arguments))


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    arguments = _parse(argv)
    if argv is None:
        # So that a terminated run, too, removes its unfinished file.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        _collect_garbage_rarely()
        _use_one_thread_for_linear_algebra()
    try:
        outcome = _run(arguments)
        sys.stdout.flush()
    except RailcalcError as error:
        print(*error.diagnostics[:_MOST_DIAGNOSTICS], sep="\n", file=sys.stderr)
        if len(error.diagnostics) > _MOST_DIAGNOSTICS:
            print(f"… and {len(error.diagnostics) - _MOST_DIAGNOSTICS} more.", file=sys.stderr)
        return EXIT_CODES["error"]
    except KeyboardInterrupt:
        print("Interrupted; no file was written.", file=sys.stderr)
        return INTERRUPTED
    except Exception as error:
        if _is_closed_pipe(error):
            # Python would try to flush what is left once more on its way out.
            with contextlib.suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return BROKEN_PIPE
        # Python's own exit code for a crash is 1, which here would read as a verdict.
        if os.environ.get("RAILCALC_DEBUG"):
            raise
        print(
            printable(f"internal error: {error!r}\n    Please report it; RAILCALC_DEBUG=1 shows where."),
            file=sys.stderr,
        )
        return EXIT_CODES["error"]
    return EXIT_CODES[outcome]
