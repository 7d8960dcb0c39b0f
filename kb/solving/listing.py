"""What the solver must be told to list sets of sources one by one, and equally cheap ones by name."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Self

import clingo

_HIGHEST_HEURISTIC_LEVEL = 2**15 - 1


class Listing:
    """`choices` has the atom that selects each source, in the order of their names."""

    def __init__(self, control: clingo.Control, choices: Mapping[str, int]) -> None:
        self._control, self._choices = control, choices
        with control.backend() as backend:
            self.unlisted = backend.add_atom()
            """Assuming this asks for a set that is neither empty nor listed yet."""
            backend.add_external(self.unlisted, clingo.TruthValue.Free)
            backend.add_rule([], [self.unlisted, *(-atom for atom in choices.values())])
            # With the sources tried in turn, the first of equally cheap sets is nearly always found first.
            for place, atom in enumerate(choices.values()):
                level = max(1, _HIGHEST_HEURISTIC_LEVEL - place)
                backend.add_heuristic(atom, clingo.HeuristicType.True_, level, 1, [self.unlisted])

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._control.release_external(self.unlisted)

    def add(self, sources: Collection[str]) -> None:
        same = (atom if source in sources else -atom for source, atom in self._choices.items())
        with self._control.backend() as backend:
            backend.add_rule([], [self.unlisted, *same])

    def before(self, sources: Collection[str]) -> int:
        """An atom that holds if the set begins as this one does and then takes a name that it skips."""
        taken: list[int] = []
        skipped: list[list[tuple[int, int]]] = [[]]
        for source, atom in self._choices.items():
            if source in sources:
                taken.append(atom)
                skipped.append([])
            else:
                skipped[-1].append((atom, 1))
        with self._control.backend() as backend:
            earlier: int = backend.add_atom()
            for count, atoms in enumerate(skipped):
                backend.add_weight_rule([any_of_them := backend.add_atom()], 1, atoms)
                backend.add_rule([earlier], [*taken[:count], any_of_them])
        return earlier
