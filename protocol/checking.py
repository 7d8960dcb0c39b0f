"""Whether a source's answer is whole, and whether it is empty."""

from __future__ import annotations

import json
import re

from ..answers.parsing import check_xml
from ..answers.typed import decode_rows
from ..config.errors import InputError
from ..queries.languages import LANGUAGES
from .requests import ROWS

QUICK_CHECK_CHARACTERS = 64 * 1024
"""Up to this size a check takes a few milliseconds, and may run on an agent's event loop."""

# `make_reply` copies the query's language into the answer, and SPADE's message builder fills in "string".
_UNDECLARED = ("", "string", "auto", *LANGUAGES)
_MARKUP = re.compile(r"[\s\ufeff]*<")
_PROLOG = re.compile(r"[\s\ufeff]*(?:<\?xml\s[^>]*>\s*)?(?:<!DOCTYPE[^>\[]*(?:\[[^\]]*\]\s*)?>)?")
_COMMENT = r"(?>\s|<!--.*?-->|<\?.*?\?>)*+"
_EMPTY_ROOT = re.compile(
    rf"""{_COMMENT}<(?:[^>"'/]++|"[^"]*+"|'[^']*+')++(?:/>|>{_COMMENT}</[^>]*+>){_COMMENT}""", re.DOTALL
)


def check_answer(body: str, language: str) -> bool:
    """Whether the answer is empty. Raises `InputError` if it is not what its `language` says.

    An answer that declares no language is XML if it begins with `<`, and plain text otherwise.
    """
    language = language.lower()
    if language == ROWS:
        return not decode_rows(body).rows
    if language == "json":
        return _check_json(body)
    if language == "xml" or (language in _UNDECLARED and begins_as_xml(body)):
        return _EMPTY_ROOT.fullmatch(as_one_element(body)) is not None
    return not body.strip()


def begins_as_xml(body: str) -> bool:
    return _MARKUP.match(body) is not None


def _check_json(body: str) -> bool:
    try:
        value = json.loads(body, parse_int=str)
    except (ValueError, RecursionError) as error:
        raise InputError(f"the answer is not JSON: {error}") from None
    return value in ([], {}, None) or (isinstance(value, dict) and value.get("rows") == [])


def as_one_element(body: str) -> str:
    """An XML answer without its prolog, and under one root. Raises `InputError` if it is malformed."""
    xml = _PROLOG.sub("", body, count=1).strip()
    try:
        check_xml(xml)
    except InputError as error:
        if not (xml.startswith("<") and xml.endswith(">")):
            raise
        try:  # a source may list its results without a root around them
            check_xml(xml := f"<XML>{xml}</XML>")
        except InputError:
            raise error from None
    return xml
