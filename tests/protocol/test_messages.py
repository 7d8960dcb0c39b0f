"""Messages, their parameters and the table of transitions."""

import subprocess
import sys
import time
from datetime import UTC, datetime

import pytest

from sourcewise.protocol.decision import Failover
from sourcewise.protocol.errors import Refusal
from sourcewise.protocol.messages import REPLIES, Message, read_time, sentence, write_time
from sourcewise.protocol.replies import Answer
from sourcewise.protocol.requests import Question, check_parameters, read_seconds, read_source
from sourcewise.protocol.transitions import PART, ConversationState, after, ending_for

MOMENT = datetime(2026, 12, 20, 9, 30, 0, 250_000, UTC).timestamp()


def message(body="query", **metadata):
    return Message("Ann@localhost/Desk", body, {key.replace("_", "-"): v for key, v in metadata.items()})


@pytest.mark.parametrize(
    "text", ["20261220T093000250Z", "2026-12-20T09:30:00.25Z", "2026-12-20T10:30:00.250000+01:00"]
)
def test_reply_by_is_read_in_both_forms(text):
    assert read_time(text) == MOMENT
    assert write_time(MOMENT) == "20261220T093000250Z"


def test_a_time_without_a_zone_is_local_as_spade_writes_it(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "TOKYO-9")
        time.tzset()
        read = read_time("2026-12-20T18:30:00.250000"), read_time("20261220T183000250")
    time.tzset()
    assert read == (MOMENT, MOMENT)


@pytest.mark.parametrize("text", ["soon", "20261320T093000250Z", "20261220T093000250Q", "0001-01-01T00:00"])
def test_an_unreadable_time_is_not_understood(text):
    with pytest.raises(Refusal, match="reply-by") as caught:
        read_time(text)
    assert caught.value.performative == "not-understood"


def test_a_reply_goes_to_the_sender_and_names_what_it_answers():
    opening = message(performative="query-ref", conversation_id="c", reply_with="r", reply_to="eve@localhost")
    reply = opening.reply("inform", "answer")
    assert reply.peer == "Ann@localhost/Desk"
    assert reply.metadata == {
        "performative": "inform",
        "ontology": "sourcewise",
        "protocol": "fipa-query",
        "conversation-id": "c",
        "in-reply-to": "r",
    }


def test_a_reply_cannot_be_made_oversize_or_unsendable():
    opening = message(conversation_id="c" * 300_000, protocol="p" * 300_000)
    assert max(map(len, opening.reply("refuse", "no").metadata.values())) == 1024
    assert sentence("a\x00\x0b\ud800" + "b" * 9000) == "a\ufffd\ufffd\ufffd" + "b" * 3996 + "…"


def test_a_question_and_an_answer_survive_their_parameters():
    question = Question("q", None, "free_only.", ("a,b", "ç"), top=2, within=0, max_sources=3, failover=False)
    assert Question.read(Message("", "q", question.parameters())) == question
    answer = Answer("<a/>", "d1", ("s, 1", "s2"), (Failover("s0", "silent"),))
    assert Answer.read(Message("", "<a/>", answer.parameters())) == answer


def test_a_body_alone_is_a_question_in_xml_ql():
    assert Question.read(message()) == Question("query", "xml-ql")


@pytest.mark.parametrize(
    ("read", "metadata", "named"),
    [
        (Question.read, {"language": "sparql"}, "language"),
        (Question.read, {"x_top": "0"}, "x-top"),
        (Question.read, {"x_top": "²"}, "x-top"),
        (Question.read, {"x_within": "-1"}, "x-within"),
        (Question.read, {"x_max_sources": "9" * 5000}, "x-max-sources"),
        (Question.read, {"x_down": "[" * 5000}, "x-down"),
        (Question.read, {"x_down": "[1]"}, "x-down"),
        (Question.read, {"x_failover": "perhaps"}, "x-failover"),
        (read_source, {}, "x-source"),
        (read_source, {"x_source": "../etc"}, "name"),
        (read_source, {"x_source": "a\nb"}, "name"),
        (check_parameters, {"ontology": "weather"}, "ontology"),
        (check_parameters, {"encoding": "rot13"}, "encoding"),
        (check_parameters, {"x_asker_facts": "a.\x00"}, "control character"),
        *[
            (lambda m: read_seconds(m, "x-lease"), {"x_lease": v}, "x-lease")
            for v in ("0", "nan", "inf", "x")
        ],
    ],
)
def test_a_bad_parameter_is_named(read, metadata, named):
    with pytest.raises(Refusal, match=named) as caught:
        read(message(**metadata))
    assert (caught.value.performative, caught.value.reason) == ("not-understood", "malformed")


def test_nothing_follows_an_ending():
    for state in (ConversationState.OPEN, ConversationState.AGREED, ConversationState.ANSWERING):
        assert {after(state, ending) for ending in REPLIES - {"agree"}} == {ConversationState.ENDED}
    assert {after(ConversationState.ENDED, event) for event in (*REPLIES, PART)} == {None}


def test_after_agreeing_an_agent_fails_rather_than_refuses():
    assert ending_for(ConversationState.OPEN, "refuse") == "refuse"
    assert ending_for(ConversationState.AGREED, "refuse") == "failure"


@pytest.mark.parametrize(
    ("module", "absent"),
    [
        ("agents.base.client", {"spade", "slixmpp", "clingo"}),
        ("agents.registry.registry", {"spade", "slixmpp", "clingo"}),
        ("agents.client", {"spade", "clingo"}),
        ("agents.workers.selection", {"spade", "slixmpp"}),
        ("agents.workers.evaluation", {"spade", "slixmpp"}),
    ],
)
def test_shared_code_and_workers_do_without_spade(module, absent):
    program = f"import sys, sourcewise.{module}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert not absent & set(loaded.stdout.split())
