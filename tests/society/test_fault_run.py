"""The fault run's own bookkeeping: it must notice what it is there to count."""

import itertools

import pytest

from benchmarks.faults import Tally
from benchmarks.questions import direct_answer, questions
from sourcewise.agents.client import Answer
from sourcewise.protocol.messages import Message


def test_it_counts_what_is_lost_duplicated_and_wrong():
    first, *_, ninth = itertools.islice(questions(), 9)
    answer = Answer(direct_answer("s_Hitchcock", first), "decision", ("s_Hitchcock",))
    assert "Vertigo" in answer.result
    tally = Tally(asked=3, answers=[(first, answer), (ninth, answer)])
    for opening, performative in ("a", "agree"), ("a", "inform"), ("b", "inform"), ("b", "failure"):
        tally.overhear(
            Message("selector@localhost", "", {"performative": performative, "in-reply-to": opening})
        )
    missed = {figure.what: figure.value for figure in tally.figures() if not figure.met}
    assert missed == {"lost": 1, "duplicated": 1, "wrong": 1}


@pytest.mark.parametrize(
    ("heard", "duplicated"),
    [
        ([(1, "failure"), (2, "failure")], 0),  # the server's copies of one reply
        ([(1, "inform"), (1, "inform")], 1),
        ([(1, "inform"), (2, "failure")], 1),  # the second came when its asker was away
        ([(1, "failure"), (2, "failure"), (1, "failure"), (2, "failure")], 1),
    ],
)
def test_only_the_servers_copies_of_one_reply_are_no_duplicate(heard, duplicated):
    tally = Tally()
    for asker, performative in heard:
        reply = Message("selector@localhost", "", {"performative": performative, "in-reply-to": "a"})
        tally.overhear(reply, asker)
    assert {figure.what: figure.value for figure in tally.figures()}["duplicated"] == duplicated
