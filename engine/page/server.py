"""The server: the page's files, and one address for each question that it may ask."""

from __future__ import annotations

import gc
import json
import mimetypes
import os
import socket
from collections.abc import Callable
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from ..documents.diagnostics import Diagnostic, Location, RailcalcError, fault
from ..standard.reading.translations import shipped_languages
from . import changes, drawings, form, optimising, pasting, results, saving, starting, studies, tracing
from .access import AccessControl
from .drafts import Json
from .workspace import RequestContext, Workspace

Question = Callable[[RequestContext, Json], Json | bytes]
QUESTIONS: dict[str, Question] = {
    "choices": starting.choices,
    "standards": starting.known_standards,
    "open": starting.open_case,
    "verdict": results.verdict,
    "drawing": drawings.drawing,
    "form": form.form,
    "tables": results.tables,
    "diagrams": results.diagrams,
    "trace": tracing.trace,
    "compare": studies.comparison,
    "limit": studies.limit,
    "optimise": optimising.choices,
    "optimum": optimising.optimum,
    "progress": optimising.progress,
    "changes": changes.changes,
    "paste": pasting.paste,
    "watch": saving.watch,
    "save": saving.save,
    "download": saving.download,
}
_STATIC = Path(__file__).parent / "static"
_MOST_FAULTS = 20


def make_app(workspace: Workspace, token: str, port: int, first: Json | None) -> ASGIApp:
    """`first` is what the page opens when it has no draft yet."""
    questions = {**QUESTIONS, "hello": lambda *_: {"first": first, "languages": ["en", *shipped_languages()]}}

    async def ask(request: Request) -> Response:
        if request.path_params["question"] not in questions:
            return Response(status_code=404)
        question, body = questions[request.path_params["question"]], await request.body()
        return await run_in_threadpool(answer, workspace, question, body)

    # Windows takes this from its registry, where it may be plain text, which no browser runs as a module.
    mimetypes.add_type("text/javascript", ".js")
    routes = [Route("/ask/{question}", ask, methods=["POST"]), Mount("/", StaticFiles(directory=_STATIC, html=True))]
    return AccessControl(Starlette(routes=[Mount(f"/{token}", routes=routes)]), token, port)


def answer(workspace: Workspace, question: Question, body: bytes) -> Response:
    """Answer one request. A JSON answer has the version of the files that it was computed from, as "edition"."""
    with workspace.working() as context:
        try:
            found = question(context, _request(body))
        except RailcalcError as error:
            return _refused(error.diagnostics, context, 422)
        except Exception as error:
            if os.environ.get("RAILCALC_DEBUG"):
                raise
            hint = "Please report it; RAILCALC_DEBUG=1 shows where. Your edits are still in the form."
            return _refused((Diagnostic("internal", f"internal error: {error!r}", mend=hint),), context, 500)
    if isinstance(found, bytes):
        return Response(found, media_type="application/octet-stream")
    return _json({**found, "edition": context.files_version}, 200)


def _request(body: bytes) -> Json:
    try:
        request = json.loads(body)
    except (ValueError, RecursionError):
        request = None
    if not isinstance(request, dict):
        raise fault("request", "the request cannot be read", hint="Reload the page.")
    return request


def _refused(faults: tuple[Diagnostic, ...], context: RequestContext, status: int) -> Response:
    listed = [
        {"code": each.code, "where": str(each.location), "path": each.key, "message": each.message, "hint": each.mend}
        for each in faults[:_MOST_FAULTS]
    ]
    return _json({"refused": listed, "edition": context.files_version}, status)


def _json(data: Json, status: int) -> Response:
    return Response(json.dumps(data, allow_nan=False, separators=(",", ":")), status, media_type="application/json")


def listen(port: int) -> socket.socket:
    # asyncio turns off the delay of small packets only where the protocol is named.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if os.name != "nt":  # there it would let another program share the port
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind(("127.0.0.1", port))
        listener.listen()
    except OSError as error:
        listener.close()
        hint = "Choose another port, or leave out --port to use any free one."
        raise fault("port", f"cannot listen on port {port}: {error.strerror}", Location("--port"), hint=hint) from None
    return listener


def serve(app: ASGIApp, listener: socket.socket) -> None:
    # Each edit leaves a result behind, whose steps refer to each other; only a collection frees its arrays.
    gc.set_threshold(50_000, 2, 2)
    config = uvicorn.Config(
        app, log_level="error", lifespan="off", ws="none", proxy_headers=False, timeout_graceful_shutdown=1
    )
    uvicorn.Server(config).run([listener])
