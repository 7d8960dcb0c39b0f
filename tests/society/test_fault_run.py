"""The fault run's own bookkeeping: it must notice what it is there to count."""

import itertools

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


def test_one_reply_that_the_server_gives_to_several_connections_is_no_duplicate():
    tally, reply = Tally(), Message("selector@localhost", "", {"performative": "failure", "in-reply-to": "a"})
    for connection in (1, 2):
        tally.overhear(reply, connection)
    assert {figure.what: figure.value for figure in tally.figures()}["duplicated"] == 0
