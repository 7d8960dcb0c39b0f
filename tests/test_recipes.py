"""Follows the architecture page's recipes in a copy of the source: one module and one entry each."""

import json
import os
import re
import shutil
import tomllib
from pathlib import Path

import pytest

from tests.support.cli import sourcewise
from tests.support.society import running_society

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
STEPS = re.findall(r'^```\w+ (title|entry)="([^"]+)"\n(.*?)^```$', PAGE, re.MULTILINE | re.DOTALL)
TABLE_START = re.compile(r"^    for \w+ in \(\n", re.MULTILINE)


@pytest.fixture
def extended(tmp_path, monkeypatch):
    package = tmp_path / "copy" / "sourcewise"
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text())
    for folder in settings["tool"]["setuptools"]["package-dir"].values():
        shutil.copytree(ROOT / folder, package / folder)
    (package / "__init__.py").touch()  # or the installed package would be merged in
    assert [step for step, *_ in STEPS] == ["title", "entry"] * 3
    for step, name, code in STEPS:
        file = package / name
        if step == "entry":
            code, tables = TABLE_START.subn(lambda start, entry=code: start[0] + entry, file.read_text())
            assert tables == 1
        file.write_text(code)
    monkeypatch.setenv("PYTHONPATH", str(package.parent), prepend=os.pathsep)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "hosts.ini").write_text("[web]\nport = 80\n[mail]\nport = 25\n")
    (tmp_path / "people.csv").write_text("name\nAda\n")


def test_the_new_language_source_and_format_work_together(extended, tmp_path):
    assert sourcewise("run", "COUNT port", "hosts.ini", "--format", "lines").stdout == "count = 2\n"
    assert "settings/section/port" in sourcewise("schema", "hosts.ini").stdout
    assert sourcewise("init", "base", ".").returncode == 0
    assert json.loads(sourcewise("select", "COUNT name", "--base", "base", "--json").stdout)["best"] == [
        "people"
    ]

    with running_society(tmp_path / "base", tmp_path) as society:
        done = society.command("ask", "COUNT port", "--format", "lines")
    assert (done.stdout, done.stderr.split(",")[0]) == ("count = 2\n", "answered by hosts")
