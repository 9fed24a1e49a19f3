"""Drive the page as a user does: through `railcalc open` and a browser."""

import contextlib
import json
import os
import re
import subprocess
import sys
import urllib.error
import urllib.parse
import urllib.request

from playwright.sync_api import expect

LAPTOP = {"width": 1366, "height": 700}
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE = 90_000 if os.environ.get("CI") else 15_000  # milliseconds
expect.set_options(timeout=PATIENCE)


class Server:
    def __init__(self, process):
        self.process = process
        self.address = re.search(r"http://\S+", process.stdout.readline())[0]

    def request(self, path, body=None, headers=None):
        """The status and the content."""
        request = urllib.request.Request(urllib.parse.urljoin(self.address, path), body, headers or {})
        try:
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
                return response.status, response.read()
        except urllib.error.HTTPError as error:
            return error.code, error.read()

    def ask(self, question, **request):
        return json.loads(self.request(f"ask/{question}", json.dumps(request).encode())[1])

    def stop(self):
        self.process.terminate()
        return self.process.wait(30)


@contextlib.contextmanager
def serving(*arguments, folder="."):
    command = [sys.executable, "-m", "railcalc", "open", "--no-browser", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=folder) as process:
        try:
            yield Server(process)
        finally:
            process.kill()


class Designer:
    """A page, and the faults of its scripts and the other addresses that it asked for."""

    def __init__(self, browser, server):
        self.server, self.trouble = server, []
        self.page = browser.new_context(viewport=LAPTOP, permissions=["clipboard-read", "clipboard-write"]).new_page()
        self.page.set_default_timeout(PATIENCE)
        self.page.on("pageerror", lambda error: self.trouble.append(error.stack))
        self.page.on("request", self._note_request)
        self.page.goto(server.address)

    def _note_request(self, request):
        if not request.url.startswith((self.server.address, "blob:", "data:")):
            self.trouble.append(request.url)

    def settled(self):
        self.page.wait_for_selector("#work:not(:has([aria-busy=true])) #verdict[aria-busy=false]")
        return self

    def field(self, path):
        return self.page.locator(f'[data-path="{path}"]')

    def enter(self, values):
        for path, text in values.items():
            field = self.field(path)
            if field.evaluate("node => node.tagName") == "SELECT":
                field.select_option(text)
            else:
                field.fill(text)
        return self.settled()

    def paste(self, path, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.field(path).focus()
        with self.page.expect_response("**/ask/paste"):
            self.page.keyboard.press("Control+v")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()
        return self.settled().panel

    def download(self, format, language="English"):
        self.press("Download…")
        self.page.locator("dialog select[name=suffix]").select_option(format)
        self.page.locator("dialog select[name=language]").select_option(label=language)
        with self.page.expect_download() as download:
            self.press("Download")
        download.value.save_as(download.value.suggested_filename)
        return download.value.suggested_filename

    @property
    def verdict(self):
        return self.page.locator("#verdict")

    @property
    def word(self):
        return self.settled().verdict.locator("strong").inner_text()

    @property
    def panel(self):
        return self.page.locator("#panel")
