"""rosters-1/ was written by release 1.1. Later releases must still open it."""

import shutil
from pathlib import Path

from sourcewise.agents.server.rosters import RosterItem, Rosters


def test_format_1(tmp_path):
    rosters = Rosters(Path(shutil.copy(Path(__file__).with_name("rosters-1") / "rosters.sqlite", tmp_path)))
    assert rosters.of("asker@localhost") == {
        "selector@localhost": RosterItem(listed=True, sees=True, name="The selector", groups=("work",))
    }
    assert rosters.item("selector@localhost", "asker@localhost").subscription == "from"
