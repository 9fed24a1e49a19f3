"""What Windows does otherwise, played back on any system."""

import errno
import os
import stat
from pathlib import Path

import pytest

from support import cli, own_standard, write

pytestmark = pytest.mark.quick


def test_an_overlay_may_lie_on_another_drive(monkeypatch):
    def no_relative_path(*_):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    write("base/rules.yaml", "format: 1\nid: rules\ninputs: {x: {from: x}}\nchecks: {small: {require: x <= 2}}")
    own_standard("extends: base/rules.yaml")
    monkeypatch.setattr(os.path, "relpath", no_relative_path)
    result = cli("check", write("case.yaml", "standards: [own]\nx: 1"), "--format", "json")
    assert result.code == 0 and "base/rules.yaml" in result.json["results"][0]["files"]


def test_a_closed_pipe_may_show_as_an_invalid_argument(monkeypatch):
    def closed(*_, **__):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr("rich.console.Console.print", closed)
    result = cli("check", "coach-axle")
    assert (result.code, result.err) == (141, "")


def test_a_read_only_target_is_left_alone_with_no_stray_file():
    write("record.json", "signed").chmod(stat.S_IRUSR)
    result = cli("check", "coach-axle", "-o", "record.json")
    assert result.code == 2 and "read-only" in result.err
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("record.json", "signed")]
