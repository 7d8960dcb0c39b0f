"""What the administrator and the asker see of a policy through a running selector."""

import pytest

from tests.support.peers import until
from tests.support.stage import QUERY

pytestmark = pytest.mark.slow


async def test_an_answer_notes_a_missing_cost_and_the_faulty_source_can_be_taken_out(stage):
    selector = await stage.selector()
    await stage.source("sound", 3)
    await stage.source("typo", '"9.99"')
    client = await stage.client()

    answer = await client.ask(QUERY)

    assert answer.sources == ("typo",) and not answer.incomplete
    comparison, note = answer.notes
    assert "domain.lp:1: the number 0 is compared with" in comparison
    assert note.startswith('the choice of source may be wrong: policy.lp:2: the weight "9.99" is no integer')
    assert (await client.ask(QUERY, recruit=True)).notes == answer.notes

    for defaults, source in (("-up(typo).", "sound"), ("", "typo")):
        before = selector.revision
        (stage.base / "defaults.lp").write_text(defaults)
        await until(lambda before=before: selector.revision != before)
        answer = await client.ask(QUERY)
        assert (answer.source, note in answer.notes) == (source, source == "typo")
