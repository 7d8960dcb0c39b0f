"""Leases, ownership, cool-downs and experience, on a clock of the test's own."""

import pytest

from sourcewise.agents.registry.registry import Registry
from sourcewise.config.limits import Limits
from sourcewise.protocol.errors import Refusal
from sourcewise.protocol.requests import digest

ANN = "ann@localhost/1"


@pytest.fixture
def changes():
    return []


@pytest.fixture
def registry(changes):
    registry = Registry(Limits(sources=2, registry_bytes=100), lambda name, old, new: changes.append(name))
    registry.register("s", ANN, "a(s).", 600, now=0)
    changes.clear()
    return registry


def up_at(registry, now):
    registry.expire(now)
    return registry.state("s").up


def reason_of(action, *arguments):
    with pytest.raises(Refusal) as caught:
        action(*arguments)
    return caught.value.reason


def test_a_source_is_down_when_its_lease_ends_and_up_when_it_renews(registry):
    assert registry.renew("s", ANN, 6, now=10) == 6
    assert up_at(registry, 15.9)
    assert not up_at(registry, 16)
    assert registry.address("s") is None
    assert registry.renew("s", ANN, None, now=20) == 6
    assert up_at(registry, 25)


def test_a_lease_is_capped_and_a_long_dead_source_forgotten(registry):
    assert registry.renew("s", ANN, 10**9, now=0) == 600
    registry.expire(601)
    assert len(registry) == 1
    registry.expire(4200)
    assert len(registry) == 0


def test_a_renewal_changes_nothing_for_the_reasoner(registry, changes):
    before = registry.snapshot()
    registry.renew("s", ANN, 6, 1, digest("a(s)."))
    registry.register("s", ANN, "a(s).", 6, 2)
    registry.expire(3)
    assert changes == []
    assert registry.snapshot() is before


def test_a_snapshot_keeps_what_stood(registry):
    before = registry.snapshot()
    registry.register("s", ANN, "b(s).", 6, 1)
    assert (before["s"].description, registry.snapshot()["s"].description) == ("a(s).", "b(s).")


def test_a_renewal_of_another_description_or_an_unknown_name_asks_for_registration(registry):
    assert reason_of(registry.renew, "s", ANN, 6, 1, digest("b(s).")) == "not-registered"
    assert reason_of(registry.renew, "t", ANN, 6, 1) == "not-registered"


def test_a_name_is_its_owners_while_the_lease_runs(registry):
    assert reason_of(registry.register, "s", "eve@localhost/1", "", 6, 1) == "unauthorised"
    assert reason_of(registry.renew, "s", "eve@localhost/1", 6, 1) == "unauthorised"
    registry.renew("s", "ANN@localhost/2", 6, 1)
    registry.rated("s", good=True)
    registry.expire(8)
    registry.register("s", "eve@localhost/1", "", 6, 8)
    assert [(view.owner, view.learned) for view in registry.views(8)] == [("eve@localhost", "")]


def test_the_registry_is_bounded(registry):
    assert reason_of(registry.register, "t", ANN, "%" * 96, 6, 0) == "busy"
    for filler in "% ":
        registry.register("t", ANN, filler * 95, 6, 0)
    assert reason_of(registry.register, "u", ANN, "", 6, 0) == "busy"


def test_a_late_farewell_does_not_take_down_the_successor(registry):
    registry.renew("s", "ann@localhost/2", 6, 1)
    registry.suspend("s", ANN, 2)
    assert up_at(registry, 2)
    registry.suspend("s", "ann@localhost/2", 2)
    assert not up_at(registry, 2)


def test_repeated_failures_cool_a_source_down_and_a_success_forgives_them(registry):
    for now in (1, 2):
        registry.failed("s", ANN, now)
    registry.answered("s", 0.1, 3)
    for now in (4, 5):
        registry.failed("s", ANN, now)
    assert up_at(registry, 5)
    registry.failed("s", ANN, 6)
    registry.renew("s", ANN, 600, 7)
    assert not up_at(registry, 20.9)
    assert up_at(registry, 21)
    registry.failed("s", ANN, 22)
    assert not up_at(registry, 22)


def test_a_restart_ends_the_cool_down(registry):
    for now in (1, 2, 3):
        registry.failed("s", ANN, now)
    registry.register("s", "ann@localhost/2", "a(s).", 6, 4)
    for now in (5, 6, 7):
        registry.failed("s", ANN, now)
    assert up_at(registry, 7)


def test_one_silence_is_one_failure_however_many_waited(registry):
    for _ in range(50):
        registry.failed("s", ANN, 5, silent_since=1)
    assert up_at(registry, 5)


def test_experience_is_graded_and_rarely_changes(registry, changes):
    for now in range(100):
        registry.answered("s", 0.01 + now / 1000, now)
    assert (
        registry.state("s").learned == "avg_download_time(s,low).\navg_down_time(s,low).\nreliable(s,high).\n"
    )
    assert changes == ["s"]
    for now in range(100, 110):
        registry.answered("s", 3, now)
        registry.failed("s", ANN, now)
    registry.expire(700)
    registry.renew("s", ANN, 6, 670)
    assert (
        registry.state("s").learned == "avg_download_time(s,high).\navg_down_time(s,med).\nreliable(s,low).\n"
    )


def test_an_old_record_is_forgotten_but_feedback_is_kept(registry):
    for now in (1, 2, 3):
        registry.failed("s", ANN, now)
    registry.rated("s", good=False)
    for now in (500, 1000):
        registry.renew("s", ANN, 600, now)
    assert registry.state("s").learned == "feedback(s,bad,1).\n"


def test_learning_can_be_turned_off_and_a_name_stays_text():
    registry = Registry(Limits(), lambda *_: None, learn=False)
    name = 'x). evil("'
    registry.register(name, ANN, "", 6, 0)
    for now in range(5):
        registry.answered(name, 0.1, now)
    registry.rated(name, good=True)
    assert registry.state(name).learned == 'feedback("x). evil(\\"",good,1).\n'


def test_two_processes_of_a_failing_source_are_reported_and_cool_down(registry, caplog):
    twin = "ann@localhost/2"
    registry.renew("s", twin, 6, 1)
    for now in range(2, 8, 2):
        registry.renew("s", ANN, 6, now)
        registry.renew("s", twin, 6, now + 1)
        registry.failed("s", ANN, now + 1)
    registry.renew("s", ANN, 6, 8)
    assert [(view.state, view.processes) for view in registry.views(8)] == [("cooling", 2)]
    assert caplog.text.count("two processes are registered as s") == 1
    registry.renew("s", ANN, 6, 13)
    assert registry.views(14)[0].processes == 1


def test_a_lease_that_lapsed_while_the_server_was_away_is_no_down_time(registry):
    registry.renew("s", ANN, 6, 0)
    registry.expire(7)
    registry.excuse(5, 203)
    registry.renew("s", ANN, 6, 201)
    assert registry.state("s").learned == ""
    registry.expire(208)
    registry.renew("s", ANN, 6, 400)
    assert registry.state("s").learned == "avg_down_time(s,high).\n"


def test_feedback_waits_for_a_source_that_was_forgotten(registry):
    registry.rated("s", good=True)
    registry.expire(5000)
    registry.register("s", ANN, "a(s).", 6, 5001)
    assert registry.state("s").learned == "feedback(s,good,1).\n"
