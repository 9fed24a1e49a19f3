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
    "case": (("case",), {"metavar": "CASE", "help": "a YAML or JSON file, or the name of a shipped example"}),
    "standard": (("-s", "--standard"), {"action": "append", "default": [], "help": "an id or a path; may be repeated"}),
    "set": (("--set",), {"action": "append", "default": [], "metavar": "PATH=VALUE", "help": "change an input"}),
    "units": (("--units",), {"metavar": "UNITS", "help": "show results in these, like 'kN, in', or in inch-pound"}),
    "show": (("--show",), {"action": "append", "default": [], "metavar": "NAME", "help": "add a value as a column"}),
    "format": (("--format",), {"choices": ("text", "json"), "default": "text"}),
    "output": (("-o", "--output"), {"type": Path, "metavar": "FILE"}),
    "record": (("-o", "--output"), {"type": Path, "metavar": "FILE", "help": "write the JSON record to this file"}),
    "standards": (
        ("standards",),
        {"nargs": "*", "metavar": "STANDARD", "help": "ids or paths; by default all shipped"},
    ),
}
_ON_A_CASE = "case standard set units format"


def _command(commands: Any, name: str, run: str, summary: str, shared: str = "") -> argparse.ArgumentParser:
    """Add a command. `run` is its module.function in engine/commands, and `shared` lists keys of `_SHARED`."""
    parser: argparse.ArgumentParser = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
    parser.set_defaults(run=run)
    for key in shared.split():
        flags, options = _SHARED[key]
        parser.add_argument(*flags, **options)
    return parser


def _depth(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError("expected a whole number, 0 or more")
    return int(text)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("expected a port, from 0 to 65535")
    return int(text)


def _add_page(commands: Any) -> None:
    page = _command(commands, "open", "opening.run_open", "design in the browser, with the verdict live")
    page.add_argument("case", nargs="?", metavar="CASE", help="a file in this folder, or the name of a shipped example")
    page.add_argument("--no-browser", action="store_true", help="only print the address")
    page.add_argument("--port", type=_port, default=0, help="by default any free one")


def _add_assessing(commands: Any) -> None:
    check = _command(commands, "check", "checking.run_check", "give the verdict of a case", f"{_ON_A_CASE} record")
    check.add_argument("--all", action="store_true", help="every row and table, not only the worst")
    explain = _command(commands, "explain", "explaining.run_explain", "trace a value down to the inputs", _ON_A_CASE)
    explain.add_argument("name", nargs="?", metavar="NAME", help="a value or check; by default the governing check")
    explain.add_argument("--at", action="append", default=[], metavar="AXIS=LABEL", help="which element")
    explain.add_argument("--depth", type=_depth, metavar="N", help="levels to open (default: to the inputs; 4 in JSON)")
    explain.add_argument("--full", action="store_true", help="fold nothing away")
    _command(
        commands,
        "compare",
        "checking.run_check",
        "run every standard that the case has inputs for",
        f"{_ON_A_CASE} record",
    )
    report = _command(
        commands, "report", "reporting.run_report", "write a calculation report", "case standard set units"
    )
    report.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help="a .html, .pdf or .xlsx file")
    report.add_argument("--lang", default="en", help="a code such as cs, or the path of a language file")
    report.add_argument("--compare", action="store_true", help="report every standard that the case has inputs for")
    report.add_argument("--full", action="store_true", help="fold nothing away: every step, table and figure")
    verify = _command(commands, "verify", "reporting.run_verify", "compute a JSON record again", "standard format")
    verify.add_argument("record", type=Path, metavar="RECORD")
    diff = _command(commands, "diff", "reporting.run_diff", "compare two cases or records", "standard set format")
    diff.add_argument("first", metavar="A")
    diff.add_argument("second", metavar="B", help="--set changes this one")


def _add_designing(commands: Any) -> None:
    solve = _command(
        commands, "solve", "designing.run_solve", "find the limit of an input that still passes", _ON_A_CASE
    )
    extreme = solve.add_mutually_exclusive_group(required=True)
    extreme.add_argument("--max", metavar="PATH", help="the input to make as large as passes")
    extreme.add_argument("--min", metavar="PATH", help="the input to make as small as passes")
    solve.add_argument("--between", nargs=2, required=True, metavar=("LOW", "HIGH"), help="with units, like '50 mm'")
    sweep = _command(
        commands,
        "sweep",
        "designing.run_sweep",
        "run a grid of variants, to a table or a plot",
        f"{_ON_A_CASE} show output",
    )
    sweep.add_argument("--vary", action="append", required=True, metavar="PATH=LOW..HIGH:COUNT", help="or PATH=A, B, C")
    goal = sweep.add_mutually_exclusive_group()
    goal.add_argument(
        "--minimise", "--minimize", metavar="NAME", help="name the passing variant with the least of this"
    )
    goal.add_argument("--maximise", "--maximize", metavar="NAME", help="or with the most")
    batch = _command(
        commands, "batch", "designing.run_batch", "check each row of a table of variants", f"{_ON_A_CASE} show output"
    )
    batch.add_argument(
        "table", type=Path, metavar="TABLE", help="a CSV or XLSX file with headers like block.key [unit]"
    )


def _add_authoring(commands: Any) -> None:
    new_case = _command(commands, "new", "authoring.run_new_case", "write a commented case to fill in", "output")
    new_case.add_argument("standards", nargs="+", metavar="STANDARD")
    tools = commands.add_parser("standards", help="list, read, write and test standards")
    commands = tools.add_subparsers(required=True, metavar="COMMAND")
    _command(commands, "list", "authoring.run_list", "list the known standards", "format")
    show = _command(commands, "show", "authoring.run_show", "show what a standard or a module holds", "format")
    show.add_argument("standard", metavar="STANDARD", help="an id or a path, of a standard or a module")
    show.add_argument("--clause", metavar="NUMBER", help="only this clause or annex with its subclauses, as 6.2 or B")
    new = _command(commands, "new", "authoring.run_new", "write a small working standard", "output")
    new.add_argument("name", metavar="ID", help="its id; it is written to ID.yaml")
    _command(commands, "lint", "authoring.run_lint", "look for faults in a standard", "standards format")
    _command(commands, "test", "authoring.run_test", "run a standard's examples", "standards format")
    summary = "search for slips that still pass, and for steps, omissions and reversals"
    slips = _command(commands, "slips", "authoring.run_slips", summary, "standards format")
    slips.add_argument(
        "--case", action="append", default=[], help="start from this case, and not from the examples; may be repeated"
    )
    summary = "write or update the catalogue in which a standard is translated"
    translate = _command(commands, "translate", "translating.run_translate", summary, "output")
    translate.add_argument("standards", nargs="*", metavar="STANDARD", help="without one, only railcalc's own phrases")
    translate.add_argument("--lang", metavar="CODE", help="a language code, like de")
    graph = _command(commands, "graph", "authoring.run_graph", "draw the dependency graph", "output")
    graph.add_argument("standard", metavar="STANDARD")
    graph.add_argument("name", nargs="?", metavar="NAME", help="only what this value or check rests on")
    graph.add_argument("--format", choices=("mermaid", "dot"))
    schema = _command(commands, "schema", "authoring.run_schema", "print a JSON Schema for editors", "standard output")
    schema.add_argument("kind", nargs="?", choices=("standard", "case"), default="standard")


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="railcalc",
        description="Run railway strength standards over a case, and trace every number.",
        epilog="Exit codes: 0 pass, 1 fail, 2 error, 3 inconclusive.",
    )
    parser.add_argument("--version", action="version", version=f"railcalc {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for add in (_add_page, _add_assessing, _add_designing, _add_authoring):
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
