"""Runs the benchmarks. The exit status is 1 if a target is missed."""

from __future__ import annotations

import argparse
import subprocess
import sys

TOPICS = (
    "selection",
    "evaluation",
    "evaluation_on_tables",
    "files",
    "databases",
    "profiling",
    "society",
    "many_sources",
    "routing",
    "faults",
)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument(
        "topics", nargs="*", metavar="TOPIC", help=f"any of {', '.join(TOPICS)}; by default all"
    )
    parser.add_argument("--quick", action="store_true", help="the short form of each")
    options = parser.parse_args()
    if unknown := set(options.topics) - set(TOPICS):
        parser.error(f"no benchmark {min(unknown)!r}")
    # Each has a process of its own, so that none inherits another's memory.
    commands = ([sys.executable, "-m", f"benchmarks.{topic}"] for topic in options.topics or TOPICS)
    return max(subprocess.run(command + ["--quick"] * options.quick).returncode != 0 for command in commands)


if __name__ == "__main__":
    sys.exit(int(main()))
