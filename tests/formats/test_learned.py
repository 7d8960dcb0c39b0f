"""The file of what a selector has learned."""

import json
from pathlib import Path

import pytest

from sourcewise.agents.registry.experience import Experience
from sourcewise.agents.registry.learned import Learned, read_learned, write_learned
from sourcewise.config.errors import InputError

FIXTURE = Path(__file__).parent / "learned-1" / "selector.json"


def test_format_1_opens_whole_and_is_written_again_as_it_was(tmp_path):
    learned = read_learned(FIXTURE)
    experience = Experience.restored(learned.sources["library"], epoch=1797740000)
    assert experience.facts("library", graded=True).split() == [
        "avg_down_time(library,med).",
        "reliable(library,med).",
        "feedback(library,bad,1).",
        "feedback(library,good,2).",
    ]
    learned.sources["library"] = experience.stored(epoch=1797740000)
    write_learned(tmp_path / "again.json", learned)
    assert json.loads((tmp_path / "again.json").read_text()) == json.loads(FIXTURE.read_text())


def test_a_newer_format_is_refused_and_left_as_it_is(tmp_path):
    (file := tmp_path / "selector.json").write_text('{"format": 2}')
    with pytest.raises(InputError, match=r"selector\.json.*not 2"):
        read_learned(file)
    assert file.read_text() == '{"format": 2}'


@pytest.mark.parametrize("text", ["", "[]", FIXTURE.read_text()[:100], '{"format": 1, "sources": {"a": 1}}'])
def test_a_damaged_file_is_kept_aside(tmp_path, caplog, text):
    (file := tmp_path / "selector.json").write_text(text)
    assert read_learned(file) == Learned()
    assert [kept.read_text() for kept in tmp_path.glob("selector.json.damaged-*")] == [text]
    assert "is damaged" in caplog.text
