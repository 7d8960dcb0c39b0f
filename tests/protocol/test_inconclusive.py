"""An empty answer that says nothing about the data does not end `ask` with success."""

from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from sourcewise.cli import ask
from sourcewise.protocol.messages import Message
from sourcewise.protocol.replies import Answer


@pytest.mark.parametrize("options", [[], ["--json"]])
@pytest.mark.parametrize(("inconclusive", "status"), [(False, 0), (True, 1)])
def test_the_exit_status_of_an_incomplete_answer(monkeypatch, options, inconclusive, status):
    sent = Answer("", "d", ("a",), incomplete=True, inconclusive=inconclusive)
    answer = Answer.read(Message("selector@localhost", "<XML/>", sent.parameters()))
    monkeypatch.setattr(ask.Contact, "find", lambda *_, **__: SimpleNamespace(converse=lambda *_: answer))
    done = CliRunner().invoke(ask.command, ["-c", 'WHERE <a>$x</> IN "a" CONSTRUCT $x', *options])
    assert (done.exit_code, "<XML/>" in done.stdout) == (status, True)
