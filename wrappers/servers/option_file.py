"""The option file of MariaDB and MySQL. PyMySQL's own reader fails on usual ones, and quotes their lines."""

from __future__ import annotations

import re
from pathlib import Path

_GROUPS = ("client", "client-server", "client-mariadb")
_GROUP = re.compile(r"\s*\[\s*(.*?)\s*\]")
_OPTION = re.compile(r"""\s*([\w-]+)\s*=\s*(?:(["'])(.*?)\2|(.*?))\s*(?:#.*)?""")
_ESCAPE = re.compile(r"""\\([btnrs\\"'])""")
_ESCAPED = {"b": "\b", "t": "\t", "n": "\n", "r": "\r", "s": " "}


def client_options(file: Path) -> dict[str, str]:
    """The options for all clients. A file that cannot be read has none, as for the server's own client."""
    try:
        lines = file.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    except OSError:
        return {}
    options, group = {}, ""
    for line in lines:
        if heading := _GROUP.match(line):
            group = heading[1].lower()
        elif group in _GROUPS and (option := _OPTION.fullmatch(line)):
            value = option[3] if option[2] else option[4]
            options[option[1]] = _ESCAPE.sub(lambda found: _ESCAPED.get(found[1], found[1]), value)
    return options
