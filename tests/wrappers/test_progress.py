import io
import threading

from sourcewise.wrappers import progress as module
from sourcewise.wrappers.progress import progress


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.has_detail = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "rows" in text:
            self.has_detail.set()
        return super().write(text)


def test_long_work_shows_one_line_and_clears_it(monkeypatch):
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    monkeypatch.setattr(module, "QUIET_SECONDS", 0)
    with progress("reading a.csv"), progress("converting") as detail:
        detail("5 rows")
        assert terminal.has_detail.wait(60)
    assert "reading a.csv, converting: 5 rows (" in terminal.getvalue()
    assert terminal.getvalue().endswith("\r\x1b[K") and "\n" not in terminal.getvalue()


def test_short_work_shows_nothing(monkeypatch):
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    monkeypatch.setattr(module, "QUIET_SECONDS", 600)
    with progress("reading a.csv"):
        pass
    assert not terminal.getvalue()
