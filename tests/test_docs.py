"""Runs the examples of the README and the docs, each page in a scratch folder of its own.

A block with `title="path"` is written to that path. A `python` block without one is run. In a `console`
block each `$` line is run, and must print the lines after it, where `...` stands for anything. A command
that ends in `&` keeps running to the end of the page.
"""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: (?:title|entry)="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def is_run(language, title, _):
    return not title and language in ("console", "python")


def shows(expected, printed):
    """Whether `printed` is the expected text. An example that shows no output makes no claim about it."""
    pieces = (re.escape(" ".join(piece.split())) for piece in expected.split("..."))
    return not expected.strip() or re.fullmatch(".*".join(pieces), " ".join(printed.split())) is not None


class Shell:
    def __init__(self, folder, cleanup):
        self.folder, self.cleanup = folder, cleanup
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        self.environment = {**os.environ, "PATH": path, "XDG_STATE_HOME": str(folder / ".state")}

    def start(self, command):
        log = self.folder / f".output-{time.monotonic_ns()}"
        with log.open("w") as output:
            process = subprocess.Popen(
                command, cwd=self.folder, env=self.environment, stdout=output, stderr=output, text=True
            )
        self.cleanup.callback(process.wait, 60)
        self.cleanup.callback(process.send_signal, signal.SIGTERM)
        return process, lambda: log.read_text(encoding="utf-8")

    def python(self, code):
        process, printed = self.start([sys.executable, "-c", code])
        assert process.wait(200) == 0, printed()

    def console(self, command, expected):
        if command.endswith("&"):
            process, printed = self.start(["bash", "-c", f"exec {command[:-1]}"])
            deadline = time.monotonic() + 120
            while not shows(expected, printed()) and process.poll() is None and time.monotonic() < deadline:
                time.sleep(0.2)
        else:
            process, printed = self.start(["bash", "-c", command])
            assert process.wait(200) == 0 or expected.strip(), f"$ {command}\n{printed()}"
        assert shows(expected, printed()), f"$ {command}\n{printed()}"


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(is_run(*block) for block in blocks(page))],
    ids=lambda page: page.name,
)
def test_examples(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    with ExitStack() as cleanup:
        shell = Shell(tmp_path, cleanup)
        for language, title, text in blocks(page):
            if title:
                (tmp_path / title).parent.mkdir(parents=True, exist_ok=True)
                (tmp_path / title).write_text(text, encoding="utf-8")
            elif language == "python":
                shell.python(text)
            elif language == "console":
                for command, expected in COMMAND.findall(text):
                    shell.console(command, expected)


def test_a_wrong_example_would_be_noticed():
    assert shows("a ...\nd\n", "a b\nc\nd")
    assert not shows("a ...\nd\n", "a b\nc\ne")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
