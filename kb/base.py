"""The selection base, as programs use it."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Hashable, Iterable
from functools import lru_cache, partial
from pathlib import Path

from ..config.errors import InputError
from ..config.layout import PROFILES, BaseFolder, locate_base
from ..config.text import clean, read_text
from ..profiles import read_summary
from ..queries import Query, parse
from ..queries.facts import Fact
from .advertisement import stored_description
from .explaining.account import explain
from .explaining.explanation import Explanation
from .reading.catalogue import Catalogue
from .reading.descriptions import Description, read_description, to_atom
from .reading.ground_facts import read_facts
from .reading.knowledge import Knowledge, load_knowledge
from .reading.rules import Atom, Predicate
from .solving.consistency import Consistency
from .solving.engine import Engine, without_collection
from .solving.evaluation import Situation
from .solving.query_description import QueryDescription, describe
from .solving.selection import Selection

# The remembered selections hold at most this many queries, and about this many bytes.
_REMEMBERED_QUERIES = 512
_REMEMBERED_BYTES = 32 * 2**20
_BYTES_PER_CANDIDATE = 300


class SelectionBase:
    """A policy, a domain theory and the sources' descriptions.

    It is not thread-safe, and clingo cannot be interrupted: to bound a selection's time, use a process.
    """

    def __init__(self, knowledge: Knowledge) -> None:
        """Use `load`."""
        self._knowledge = knowledge
        self._sources = Catalogue(knowledge)
        self._engine = Engine(knowledge, self._sources)
        self._consistency = lru_cache(maxsize=8)(partial(Consistency, knowledge))
        self._down: set[str] = set()
        self._remembered: OrderedDict[Hashable, tuple[Selection, int]] = OrderedDict()
        self._remembered_bytes = 0

    @classmethod
    def load(cls, base: str | Path = "movies", *, sources: bool = True, check: bool = True) -> SelectionBase:
        """The base in a folder, or a shipped one. With `sources=False`, no source is registered yet.

        With `check=False`, an inconsistent base loads too, and its selections have no answer set.
        """
        loaded = cls(load_knowledge(locate_base(base)))
        if sources:
            loaded._read_sources()
        if check and (
            conflict := loaded._consistency(loaded._sources.predicates, False).conflict(loaded._sources)
        ):
            cause = f"the base is inconsistent: {conflict.cause}"
            raise InputError(cause, conflict.file, conflict.line, conflict.column)
        return loaded

    @property
    def folder(self) -> BaseFolder:
        return self._knowledge.folder

    @property
    def revision(self) -> str:
        """A hash of the domain theory, the defaults and the policy."""
        return self._knowledge.revision

    @property
    def sources(self) -> tuple[str, ...]:
        """The names of the described sources, whether up or down."""
        return tuple(sorted(self._sources.stated))

    def register(self, name: str, description: str, *, check: bool = True) -> None:
        """Add or replace a source's description: ground facts about it alone that keep the base consistent.

        Anything else raises InputError and changes nothing. `check=False` skips the test of consistency.
        """
        file = f"<description of {name}>"
        # Facts that only pretend to be about the source could change what the base knows of films, say.
        stated = self._description(name, [(description, file)], self._knowledge.background)
        if conflict := self._put(stated, self._sources.observed.get(name, ()), check=check):
            where = f" ({self.folder.label(Path(conflict.file))}:{conflict.line})" if conflict.file else ""
            raise InputError(f"it would make the base inconsistent: {conflict.cause}{where}", file)

    def deregister(self, name: str) -> None:
        self._sources.remove(name)
        self._down.discard(name)
        self._engine.sources_changed()
        self._forget()

    def set_up(self, name: str, up: bool) -> None:
        """Say whether a source can be reached. Its description stays in force."""
        if name in self._sources.stated and up == (name in self._down):
            self._down ^= {name}
            self._forget()

    def observe(self, name: str, facts: Iterable[Fact]) -> None:
        """Replace what has been learned of a source, unless that would make the base inconsistent."""
        if stated := self._sources.stated.get(name):
            self._put(stated, tuple(map(to_atom, facts)), check=True)

    def select(
        self,
        query: str | Query,
        *,
        down: Iterable[str] = (),
        asker: str = "",
        top: int | None = None,
        within: int | None = None,
        max_sources: int = 1,
    ) -> Selection:
        """Choose a source. `asker` holds ground facts, each of which the policy sees as `asker(FACT)`."""
        _check_options(top, within, max_sources)
        down = frozenset([down] if isinstance(down, str) else down)
        text, language = (query, None) if isinstance(query, str) else (query.text, query.language)
        key = (text, language, down, asker, top, within, max_sources)
        if key in self._remembered:
            self._remembered.move_to_end(key)
            return self._remembered[key][0]
        selection = self._engine.decide(
            self._situation(query, down, asker), top, within, max_sources
        ).selection
        self._remember(
            key, selection, len(text) + len(asker) + _BYTES_PER_CANDIDATE * len(selection.candidates)
        )
        return selection

    @without_collection()
    def explain(
        self,
        query: str | Query,
        *,
        down: Iterable[str] = (),
        asker: str = "",
        top: int | None = None,
        within: int | None = None,
        max_sources: int = 1,
        show: Iterable[str] = (),
    ) -> Explanation:
        """Why this source, and why not each of the others. It takes the options of `select`.

        `show` names the predicates whose atoms are to be listed.
        """
        _check_options(top, within, max_sources)
        situation = self._situation(query, [down] if isinstance(down, str) else down, asker)
        decision = self._engine.decide(situation, top, within, max_sources)
        return explain(decision, [show] if isinstance(show, str) else show)

    def describe(self, query: str | Query) -> QueryDescription:
        return describe(self._knowledge, self._sources, _parsed(query))

    def _read_sources(self) -> None:
        has_profiles = any((layer / PROFILES).is_dir() for layer in self.folder.layers)
        for file_name, files in self.folder.source_files().items():
            name = clean(file_name)
            parts = [(read_text(file), str(file)) for file in files]
            stated = self._description(name, parts)  # first as written, so that errors name the right line
            if has_profiles and (profiled := stored_description(self.folder, file_name, files)):
                stated = self._description(name, [(profiled, str(files[-1]))])
            self._put(stated, (), check=False)

    def _description(
        self, name: str, parts: list[tuple[str, str]], refused: frozenset[Predicate] = frozenset()
    ) -> Description:
        facts = read_description(name, parts, self._knowledge.reserved | refused)
        return Description(name, tuple(facts), read_summary(*parts[-1]))

    def _put(self, stated: Description, observed: tuple[Atom, ...], *, check: bool) -> InputError | None:
        effective = self._sources.effective(stated, observed)
        before = self._sources.stated.get(stated.name)
        is_news = effective != self._sources.get(stated.name)
        if check and is_news and (conflict := self._conflict(effective)):
            return conflict
        self._sources.put(stated, observed, effective)
        if is_news:
            self._engine.sources_changed(effective if before is None else None)
        if is_news or before is None or before.summary is not stated.summary:
            self._forget()
        return None

    def _conflict(self, new: Description) -> InputError | None:
        described = self._sources.predicates | {fact.predicate for fact in new.facts}
        check = self._consistency(described, True)
        if check.is_local and check.conflict([new]) is None:
            return None
        others = [source for source in self._sources if source.name != new.name]
        conflict = check.conflict([new, *others])
        if conflict and check.conflict(others):  # the policy may be waiting for some other source
            return self._consistency(described, False).conflict([new, *others])
        return conflict

    def _situation(self, query: str | Query, down: Iterable[str], asker: str) -> Situation:
        known_down = sorted(self._down.union(name for name in down if name in self._sources.stated))
        facts = [fact for fact, _ in read_facts(asker, "<asker's facts>")]
        return Situation(_parsed(query), known_down, facts, self._sources.summaries)

    def _remember(self, key: Hashable, selection: Selection, size: int) -> None:
        self._remembered[key] = selection, size
        self._remembered_bytes += size
        while len(self._remembered) > _REMEMBERED_QUERIES or self._remembered_bytes > _REMEMBERED_BYTES:
            self._remembered_bytes -= self._remembered.popitem(last=False)[1][1]

    def _forget(self) -> None:
        self._remembered.clear()
        self._remembered_bytes = 0


def _check_options(top: int | None, within: int | None, max_sources: int) -> None:
    for option, value, least in (("top", top, 1), ("within", within, 0), ("max_sources", max_sources, 1)):
        if value is not None and value < least:
            raise InputError(f"{option} must be at least {least}, not {value}")


def _parsed(query: str | Query) -> Query:
    return parse(query) if isinstance(query, str) else query
