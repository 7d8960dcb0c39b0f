"""Plans the files of a base, and writes those that are not there yet."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..config.errors import InputError
from ..config.layout import PROFILES, SHIPPED, BaseFolder, locate_base
from ..config.location import Location
from ..config.plugins import plugin
from ..config.society import SourceSettings, load_society, society_files
from ..config.text import read_text
from ..kb.advertisement import profile_files
from ..queries.facts import Fact
from ..queries.languages import LANGUAGES
from ..wrappers import Source, open_source
from ..wrappers.ontology import ontology
from .data_files import is_same_data, name_clash
from .domain_file import HEADER, section
from .sample_test import sample_test
from .society_file import with_sources

_POLICY = SHIPPED.parent / "templates" / "policy.lp"


@dataclass
class InitReport:
    added: list[str] = field(default_factory=list)
    written: list[str] = field(default_factory=list)  # relative to the base
    sample_query: Path | None = None


def add_sources(
    folder: Path, files: Mapping[str, Location], progress: Callable[[str, Source | None], None]
) -> InitReport:
    """Make or extend the base. Nothing is written unless every file can be read.

    `progress` gets each source when it is done; None for one that the base has already.
    """
    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file, but the first argument is the folder for the base", str(folder))
    plan = _Plan(folder)
    for name, path in files.items():
        plan.require_free(name, path)
    for name, path in files.items():
        progress(name, plan.add(name, path))
    try:
        return plan.write()
    except OSError as error:
        raise InputError(f"cannot write the base: {error.strerror}", error.filename or str(folder)) from None


class _Plan:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._base = locate_base(folder.absolute()) if folder.is_dir() else BaseFolder((folder,))
        self._listed = load_society(self._base).sources if society_files(self._base) else {}
        self._described = self._base.source_files()
        self._new: dict[str, SourceSettings] = {}
        self._files: dict[str, str] = {}
        self._queries: dict[str, str] = {}  # the source of each sample query's file
        self._classes: dict[str, set[Fact]] = {}
        self._has_domain = bool(self._base.program_files("domain"))
        self._stated: set[Fact] = set()

    def require_free(self, name: str, path: Location) -> None:
        for other, settings in self._listed.items():
            same = settings.data is not None and is_same_data(settings.data, path)
            if other.casefold() == name.casefold() and not (same and other == name):
                raise name_clash(name, path, f"{settings.data or other} in {self._folder / 'society.toml'}")

    def add(self, name: str, path: Location) -> Source | None:
        listed = self._listed.get(name)
        if listed and name in self._described:
            return None
        source = open_source(path, listed.mapping if listed else None)
        if name not in self._described:
            self._files |= profile_files(name, source)
        if not listed:
            self._new[name] = SourceSettings(data=path, mapping=source.mapping)
            self._add_ontology(name, source)
            for language in (LANGUAGES[language] for language in source.languages):
                if text := plugin(language.evaluator).sample(source):
                    file = f"queries/{name}{language.suffix}"
                    self._files[file], self._queries[file] = text, name
        return source

    def _add_ontology(self, name: str, source: Source) -> None:
        """A later source gets a file of its own: domain.lp is the user's by then."""
        facts = ontology(source)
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
