"""`query-ref` and `proxy`: select, forward the query, and relay the answer or have it sent directly."""

from __future__ import annotations

import time
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...protocol.decision import Failover
from ...protocol.errors import Reason, Refusal, failure, not_understood, refuse
from ...protocol.messages import Message
from ...protocol.recruiting import DELIVERED_BY, delivery_parameters
from ...protocol.replies import EMPTY, Answer, Content, notes_parameters
from ...protocol.requests import TYPED, Question
from ...protocol.transitions import ConversationState
from ..conversation import Inform
from .forwarding import Forwarding
from .gathering import Gathering
from .select import Deciding


class Ask(Deciding):
    async def serve(self, opening: Message) -> Inform:
        question = Question.read(opening)
        most = self.shared.limits.sources_per_query
        if max(question.top or 1, question.max_sources or 1) > most:
            raise refuse(Reason.TOO_LARGE, f"at most {most} sources are asked for one query")
        selection = await self._first_selection(question)
        chosen = _chosen(selection, question)[:most]
        if not chosen:
            raise refuse(Reason.NO_SOURCE, f"no source is selected for this query: {selection['reason']}")
        self.agree()
        if question.top and question.within is None and (question.max_sources or 1) == 1:
            chosen = await self._topped_up(chosen, question, question.top)
        gathered = await self._gather(chosen, question)
        if not gathered.answers:
            raise self._nobody_answered(gathered)
        return await self._inform(gathered, question)

    async def _first_selection(self, question: Question) -> Mapping[str, Any]:
        first = await self.decide(question)
        if first.selection["selected"]:
            return first.selection
        await self.let_sources_return()
        await self.shared.wire.drain()  # after a stall, the renewals of lapsed leases queue behind this query
        if self.context.registry.snapshot() is first.sources:
            return first.selection
        second = await self.decide(question)
        del self.rounds[0]
        return second.selection

    async def _topped_up(self, chosen: list[str], question: Question, wanted: int) -> list[str]:
        """Outranked sources are no candidates, but they are next in line: failover would turn to them."""
        while len(chosen) < wanted and (more := await self._choose_without(chosen, question)):
            chosen = [*chosen, *more]
        return chosen[:wanted]

    async def _choose_without(self, names: list[str], question: Question) -> list[str]:
        again = await self.decide(replace(question, down=(*question.down, *names)))
        return _chosen(again.selection, question)

    async def _gather(self, chosen: list[str], question: Question) -> Gathering:
        parameters = {
            "language": self.language or "xml-ql",
            "x-asker": self.opening.account,
            "x-origin": self.id,
            "x-format": "" if question.format == "xml" else TYPED,
        }
        # Answers that have to be merged or written in another format must come here.
        if self.opening.performative == "proxy" and not question.merges and question.format in ("xml", TYPED):
            parameters |= delivery_parameters(self.opening, self.decision)
        gathering = Gathering(
            question,
            lambda name: Forwarding(self, name, question.query, parameters),
            lambda asked: self._choose_without(asked, question),
            self.deadline,
            self.shared.limits.sources_per_query,
        )
        began, selecting = time.monotonic(), self.timings["select"]
        await gathering.run(chosen)
        self.timings["source"] = time.monotonic() - began - (self.timings["select"] - selecting)
        return gathering

    async def _inform(self, gathered: Gathering, question: Question) -> Inform:
        answers, notes = gathered.answers, self._what_is_missing(gathered, question)
        self.answered_by = tuple(one.source for one in answers)
        self.failovers += (
            Failover(one.source, EMPTY)
            for one in gathered.asked
            if gathered.is_passed_over(one) and one not in answers
        )
        answer = Answer("", self.decision, self.answered_by, tuple(self.failovers), incomplete=bool(notes))
        answer = replace(answer, inconclusive=answer.incomplete and all(one.is_empty for one in answers))
        warnings = dict.fromkeys(each for one in self.rounds for each in one.selection.get("warnings", ()))
        notes += tuple(f"the choice of source may be wrong: {warning}" for warning in warnings)
        parameters = answer.parameters() | ({"x-until-answer": "true"} if question.until_answer else {})
        if answers[0].delivered_by:
            parameters |= notes_parameters(notes)
            return Inform("delivered", parameters | {DELIVERED_BY: answers[0].delivered_by})
        parts = {one.source: one.content for one in answers if one.content is not None}
        content: Content = parts[answers[0].source]
        if question.merges or question.format not in (TYPED, content.language):
            content = await self.context.reasoner.present(parts, question, notes)
        else:
            content = content._replace(notes=(*notes, *content.notes))
        return Inform(content.body, content.parameters() | parameters)

    def _what_is_missing(self, gathered: Gathering, question: Question) -> tuple[str, ...]:
        """A note, if the answer is short or empty and a source that gave none may have had more."""
        answers = gathered.answers
        is_empty = all(one.is_empty for one in answers)
        if self.failovers and (is_empty or len(answers) < gathered.wanted):
            causes = ", ".join(f"{source} ({reason})" for source, reason in self.failovers)
            return (f"the answer is incomplete, for none came from {causes}",)
        if is_empty and question.until_answer and len(gathered.asked) >= self.shared.limits.sources_per_query:
            return (f"the answer is incomplete, for only the first {len(gathered.asked)} sources were asked",)
        return ()

    def _nobody_answered(self, gathered: Gathering) -> Refusal:
        causes = "; ".join(f"{one.source}: {one.refusal}" for one in gathered.asked)
        reasons = {failover.reason for failover in self.failovers}
        if reasons == {Reason.MALFORMED}:
            return not_understood(causes)
        if reasons == {Reason.BUSY} and self.state is ConversationState.OPEN:
            return refuse(Reason.BUSY, causes)
        return failure(Reason.SOURCE_FAILED, f"no source answered. {causes}")


def _chosen(selection: Mapping[str, Any], question: Question) -> list[str]:
    """The sources to ask, best first."""
    if not question.merges:
        return [selection["selected"]] if selection["selected"] else []
    outcomes = selection.get("outcomes", [])
    if question.top is None and question.within is None:
        outcomes = outcomes[:1]
    return list(dict.fromkeys(name for outcome in outcomes for name in outcome["sources"]))
