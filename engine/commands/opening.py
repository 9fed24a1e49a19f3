"""open."""

from __future__ import annotations

import contextlib
import secrets
import threading
import webbrowser
from argparse import Namespace

from ..page.server import listen, make_app, serve
from ..page.starting import source_of
from ..page.workspace import Workspace


def run_open(arguments: Namespace) -> str:
    workspace = Workspace()
    with workspace.working():
        first = source_of(arguments.case) if arguments.case else None
    token = secrets.token_urlsafe(24)
    with listen(arguments.port) as listener, contextlib.suppress(KeyboardInterrupt):
        host, port = listener.getsockname()
        address = f"http://{host}:{port}/{token}/"
        print(f"railcalc is at {address}\nIt reads and writes only under this folder. Ctrl+C stops it.", flush=True)
        if not arguments.no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        serve(make_app(workspace, token, port, first), listener)
    return "done"
