"""Plans the files of a base, and writes those that are not there yet."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..config.errors import InputError
from ..config.layout import PROFILES, SHIPPED, BaseFolder, locate_base
from ..config.location import DataUrl, Location, with_password
from ..config.society import SourceSettings, load_society, society_files
from ..config.text import read_text
from ..kb.advertisement import profile_files
from ..profiles import as_live
from ..queries.facts import Fact
from ..wrappers import Source, open_source
from ..wrappers.kinds import TITLES
from ..wrappers.ontology import ontology
from ..wrappers.opening import data_version
from ..wrappers.profiling.stored import renewed_text
from ..wrappers.profiling.withholding import EVERYTHING
from ..wrappers.progress import progress
from .data_files import DataFiles
from .domain_file import HEADER, section
from .naming import source_names
from .sample_queries import sample_queries
from .sample_test import sample_test
from .society_file import with_sources

_POLICY = SHIPPED.parent / "templates" / "policy.lp"


@dataclass
class InitReport:
    added: list[str] = field(default_factory=list)
    written: list[str] = field(default_factory=list)  # relative to the base
    sample_query: Path | None = None
    skipped: list[InputError] = field(default_factory=list)
    needing_passwords: list[str] = field(default_factory=list)  # the sources whose URL held one


class InitStep(NamedTuple):
    """A source that is done."""

    number: int
    total: int
    name: str
    source: Source | None
    """None if it was skipped, or if the base has it already."""
    skipped: bool = False


def add_sources(
    folder: Path,
    files: DataFiles,
    report: Callable[[InitStep], None],
    *,
    skip_unreadable: bool = False,
    with_values: bool = True,
) -> InitReport:
    """Make or extend the base. Nothing is written unless all the data can be read, or may be skipped."""
    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file, but the first argument is the folder for the base", str(folder))
    if files.unreadable and not skip_unreadable:
        raise files.unreadable[0]
    if not files.found:
        raise InputError(f"there is no {TITLES} file among those given")
    plan = _Plan(folder, () if with_values else (EVERYTHING,))
    named = source_names(files.found, plan.listed_data())
    failures: list[InputError] = []
    for number, (name, data) in enumerate(named.items(), 1):
        try:
            with progress(name):
                step = InitStep(number, len(named), name, plan.add(name, data))
        except InputError as error:
            if not skip_unreadable or len(failures) + 1 == len(named):
                advice = "" if skip_unreadable or len(named) == 1 else " (--skip-unreadable adds the others)"
                raise type(error)(
                    error.cause + advice, error.file or str(data), error.line, error.column
                ) from None
            failures.append(error if error.file else InputError(error.cause, str(data)))
            step = InitStep(number, len(named), name, None, skipped=True)
        report(step)
    try:
        outcome = plan.write()
    except OSError as error:
        raise InputError(f"cannot write the base: {error.strerror}", error.filename or str(folder)) from None
    outcome.skipped = files.unreadable + failures
    urls = ((name, data) for name, data in named.items() if isinstance(data, DataUrl))
    outcome.needing_passwords = [name for name, url in urls if url.password and name in outcome.added]
    return outcome


class _Plan:
    def __init__(self, folder: Path, withhold: tuple[str, ...]) -> None:
        self._folder, self._withhold = folder, withhold
        self._base = locate_base(folder.absolute()) if folder.is_dir() else BaseFolder((folder,))
        self._listed = load_society(self._base).sources if society_files(self._base) else {}
        self._described = self._base.source_files()
        self._new: dict[str, SourceSettings] = {}
        self._files: dict[str, str] = {}
        self._queries: dict[str, str] = {}  # the source of each sample query's file
        self._classes: dict[str, set[Fact]] = {}
        self._has_domain = bool(self._base.program_files("domain"))
        self._stated: set[Fact] = set()

    def listed_data(self) -> dict[str, Location | None]:
        return {name: settings.data for name, settings in self._listed.items()}

    def add(self, name: str, data: Location) -> Source | None:
        """The plan changes only once all has been read, so that a source that fails leaves no trace."""
        listed = self._listed.get(name)
        if listed and name in self._described:
            if renewed := renewed_text(self._base, name):
                self._files[f"{PROFILES}/{name}.lp"] = renewed
            return None
        mapping = listed.mapping if listed else None
        version = isinstance(data, Path) and data_version(data, mapping)
        source = open_source(with_password(data, name), mapping)
        withhold = listed.withhold if listed else self._withhold
        files = {} if name in self._described else profile_files(name, source, withhold)
        if version and version != data_version(data, mapping):  # it was written to while it was read
            files = {file: as_live(text) for file, text in files.items()}
        if not listed:
            queries = sample_queries(name, source, with_values=not withhold)
            self._add_ontology(name, ontology(source))
            self._new[name] = SourceSettings(data=data, mapping=source.mapping, withhold=withhold)
            self._queries |= dict.fromkeys(queries, name)
            files |= queries
        self._files |= files
        return source

    def _add_ontology(self, name: str, facts: list[Fact]) -> None:
        """A later source gets a file of its own: domain.lp is the user's by then."""
        self._classes[name] = {fact for fact in facts if fact.predicate == "class"}
        if self._has_domain:
            self._files[f"domain/{name}.lp"] = section(name, facts).lstrip()
        elif fresh := [fact for fact in facts if fact not in self._stated]:
            self._files["domain.lp"] = self._files.get("domain.lp", HEADER) + section(name, fresh)
            self._stated.update(fresh)

    def write(self) -> InitReport:
        if not self._base.program_files("policy"):
            self._files["policy.lp"] = read_text(_POLICY)
        if not self._listed and not any((self._folder / "tests").glob("*.toml")):
            self._files["tests/sample.toml"] = sample_test(self._queries, self._classes)
        society = self._folder / "society.toml"
        listing = with_sources(society, self._new) if self._new else None

        outcome = InitReport(list(self._new), [], next((self._folder / file for file in self._queries), None))
        for name, text in self._files.items():
            file = self._folder / name
            # A description is merged against its profile, so the two are written as a pair.
            if not file.exists() or name.startswith(f"{PROFILES}/"):
                _write(file, text.encode())
                outcome.written.append(name)
        if listing is not None:  # last, so that a run that is cut short can simply be repeated
            # With this folder, `select` profiles also the sources that were described by hand.
            (self._folder / PROFILES).mkdir(exist_ok=True)
            _write(society, listing)
            outcome.written.append(society.name)
        return outcome


def _write(file: Path, content: bytes) -> None:
    """All or nothing, also for a society that is running on the base."""
    file = file.resolve()
    file.parent.mkdir(parents=True, exist_ok=True)
    draft = file.with_name(".init-draft")
    draft.write_bytes(content)
    if file.exists():
        draft.chmod(file.stat().st_mode)
    draft.replace(file)
