"""A real `sourcewise up`, driven from outside. The tests use it too."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import Self

from sourcewise.agents.client import Client
from sourcewise.cli.conversation import Contact
from sourcewise.config.society import Society
from sourcewise.config.state import Running, StateFolder

_START_SECONDS = 600
_STOP_SECONDS = 60


class RunningSociety:
    """Ready inside its `with` block, and stopped after it."""

    def __init__(self, base: str | Path, folder: Path, *options: str) -> None:
        self.state = StateFolder.at(folder / "state")
        self._output = folder / "up.log"
        self._options = [
            "--base",
            str(base),
            "--state",
            str(self.state.path),
            "--console-port",
            "0",
            *options,
        ]

    def __enter__(self) -> Self:
        with self._output.open("wb") as output:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "sourcewise.cli", "up", *self._options],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        deadline = time.monotonic() + _START_SECONDS
        try:
            while "The society is ready" not in self.output():
                if self.process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"the society did not start:\n{self.output()}")
                time.sleep(0.05)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.process.terminate()
        try:
            self.process.wait(_STOP_SECONDS)
        finally:
            self.process.kill()

    def output(self) -> str:
        return self._output.read_text(encoding="utf-8")

    @property
    def running(self) -> Running:
        running = self.state.running()
        if running is None:
            raise RuntimeError(f"the society has stopped:\n{self.output()}")
        return running

    @property
    def settings(self) -> Society:
        return Society.model_validate(self.running.settings)

    def pid(self, agent: str) -> int | None:
        """The process of a source, by its name; of a selector, by its account; or of `SERVER`."""
        society = self.settings
        return self.running.agents.get(society.source_account(agent) if agent in society.sources else agent)

    def signal(self, agent: str, number: signal.Signals) -> int:
        """Sends a signal to an agent's process, and returns the process's id."""
        pid = self.pid(agent)
        if pid is None:
            raise ProcessLookupError(f"{agent} is not running")
        os.kill(pid, number)
        return pid

    def client(self) -> Client:
        return Contact(self.settings, self.state, self.running).client()
