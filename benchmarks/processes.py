"""The time and memory that a whole process takes."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

SOURCEWISE = (sys.executable, "-m", "sourcewise.cli")

_WRITE = """import pathlib, sys; from benchmarks.sales import write_sales
write_sales(pathlib.Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]))"""
_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.cpu_seconds:.2f} s of CPU, {self.megabytes:.0f} MB"


def measured(command: Sequence[object]) -> tuple[Usage, str]:
    """What the command takes, and what it prints."""
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=output)
        _, status, used = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        printed = output.read()
    if process.returncode:
        raise RuntimeError(f"{command} failed:\n{printed}")
    return Usage(seconds, used.ru_utime + used.ru_stime, used.ru_maxrss * _RSS_UNIT / 1e6), printed


def median(usages: Sequence[Usage]) -> Usage:
    return Usage(*map(statistics.median, zip(*usages, strict=True)))


def sales_file(folder: Path, suffix: str, rows: int) -> Path:
    """Written by another process, since a child's peak memory is never reported as less than its parent's."""
    (folder := folder / f"{rows}{suffix}").mkdir(exist_ok=True)
    if not (file := folder / f"sales{suffix}").exists():
        measured([sys.executable, "-c", _WRITE, folder, suffix, rows])
    return file
