"""Made-up decisions, for the tests of what stores and counts them."""

from sourcewise.protocol.decision import ASKER, SELECTOR, Decision, LoggedMessage, Round

SELECTION = {
    "status": "selected",
    "candidates": ["a"],
    "best": ["a"],
    "selected": "a",
    "costs": {"a": {"1": 5}},
    "reason": "by the only rule",
}


def made_up(number, *states, **fields):
    """A decision with one round for each state of the registry."""
    defaults = {
        "id": f"d{number}",
        "conversation": f"c{number}",
        "at": 1_800_000_000.25,
        "asker": "alice@localhost",
        "query": "SELECT 1",
        "rounds": tuple(Round("r1", SELECTION, state) for state in states or [{}]),
        "timings": {"total": 0.02},
        "messages": (
            LoggedMessage(0.0, ASKER, SELECTOR, "query-ref"),
            LoggedMessage(0.02, SELECTOR, ASKER, "inform", "9 bytes"),
        ),
    }
    return Decision(**defaults | fields)
