"""What a source agent registers: the administrator's facts about it, over what it knows of itself.

`init` writes the profiled facts twice: to `sources/NAME.lp` to be edited, and to `profiles/NAME.lp` as they
were. What differs between the two is the administrator's; the rest follows the data.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from ..config.interruption import clock_stopped
from ..config.layout import PROFILES, BaseFolder
from ..config.text import read_text
from ..profiles import summary_lines
from ..queries.facts import Fact
from ..wrappers import Source
from ..wrappers.profiling import current_text, language_facts, profile_path, stored_text, text_for
from ..wrappers.profiling.stored import fact_lines
from .reading.descriptions import override, parse_facts

_HEADER = "% Profiled. What you change, add or delete here holds; the rest follows the data."


def advertise(base: BaseFolder, name: str, source: Source, *, profiled: bool) -> str:
    """The description of source `name`, as one text of ground facts and, if profiled, its summary."""
    files = [file for layer in base.layers if (file := layer / "sources" / f"{name}.lp").is_file()]
    if not profiled:
        return _text(_edited(language_facts(source, name), [], _read(files)))
    return _over_profile(base, name, files, text_for(base, name, source))


def stored_description(base: BaseFolder, name: str, written: Sequence[Path]) -> str | None:
    """What a profiled source would advertise now, for selection without agents; None for any other."""
    with clock_stopped():  # profiling is no part of the time limit for reasoning
        text = current_text(base, name)
    return None if text is None else _over_profile(base, name, written, text)


def readvertise(description: str, was_written: str, files: Sequence[Path]) -> str:
    """What becomes of an advertised description now that `files`, which read `was_written`, are edited."""
    before, after = parse_facts(was_written, "<log>"), _read(files)
    if after is None or set(after) == set(before):
        return description
    return _text(_edited(parse_facts(description, "<log>"), before, after), *summary_lines(description))


def profile_files(name: str, source: Source, withhold: Sequence[str] = ()) -> dict[str, str]:
    """The two files of a newly profiled source, by their paths in the base. They are written as a pair."""
    stored = stored_text(source, name, withhold)
    facts = "".join(f"{line}\n" for line in fact_lines(stored))
    return {f"sources/{name}.lp": f"{_HEADER}\n{facts}", f"{PROFILES}/{name}.lp": stored}


def _over_profile(base: BaseFolder, name: str, written: Sequence[Path], current: str) -> str:
    stored = profile_path(base, name)
    now, at_first = parse_facts(current, str(stored)), _read([stored] if stored else [])
    return _text(_edited(now, at_first or [], _read(written)), *summary_lines(current))


def _edited(now: Sequence[Fact], at_first: Sequence[Fact], written: Sequence[Fact] | None) -> list[Fact]:
    """The facts of today's data, with the edits that made `written` out of `at_first`."""
    if written is None:
        return list(now)
    original, kept = set(at_first), set(written)
    added = [fact for fact in written if fact not in original]
    deleted = [fact for fact in at_first if fact not in kept and not _is_language(fact)]
    # The languages are one list, which is never empty: a source that states none would get any query.
    languages = list(filter(_is_language, written))
    if languages and set(languages) != set(filter(_is_language, at_first)):
        now = [*(fact for fact in now if not _is_language(fact)), *languages]
    return override((fact for fact in override(now, deleted) if fact not in deleted), added)


def _is_language(fact: Fact) -> bool:
    return fact.predicate == "query_language" and fact.positive


def _read(files: Sequence[Path]) -> list[Fact] | None:
    return [fact for file in files for fact in parse_facts(read_text(file), str(file))] if files else None


def _text(facts: Iterable[Fact], *summary: str) -> str:
    return "".join(f"{line}\n" for line in (*(f"{fact}." for fact in facts), *summary) if line)
