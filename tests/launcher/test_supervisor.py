"""The supervisor, with a fake clock and children that are no processes."""

import errno
import itertools
import os
import signal

import pytest

from sourcewise.config.errors import InputError
from sourcewise.launcher.role import READY, LoggedWarning, Problem, Role
from sourcewise.launcher.supervisor import SLOW_START_SECONDS, STARTING_AT_ONCE, STOP_SECONDS, Supervisor

SERVER = Role("server", None, restart_seconds=0.5, rank=2)
SELECTOR = Role("selector", None, restart_seconds=0.5, rank=1)


def source(name, **options):
    return Role(name, None, **{"restart_seconds": 3, "drain_seconds": 60, **options})


class FakeChild:
    pids = itertools.count(100)

    def __init__(self, name, world):
        self.name, self.world, self.pid, self.pipe = name, world, next(self.pids), world.new_pipe()
        self.status, self.events, self.received, self.frozen = None, [], [], False

    def reports(self):
        while self.events:
            yield self.events.pop(0)

    def send(self, value):
        if not self.frozen:
            self.received.append(value)
        return not self.frozen

    def poll(self):
        return self.status

    def ask_to_stop(self, *, at_once=False):
        self.world.history.append((self.name, "stop at once" if at_once else "drain"))

    def close(self, deadline=0):
        self.world.history.append((self.name, "closed"))


class World:
    def __init__(self, logs):
        self.now, self.descriptors, self.children, self.history, self.spawn_error = 0, [], {}, [], None
        self.supervisor = Supervisor(logs, "plain", "info", clock=lambda: self.now, spawn=self.spawn)

    def new_pipe(self):
        self.descriptors += os.pipe()
        return self.descriptors[-2]

    def spawn(self, main, log):
        if self.spawn_error:
            raise self.spawn_error
        child = self.children[log.stem] = FakeChild(log.stem, self)
        return child

    def plan(self, *roles):
        self.supervisor.follow({role.name: role for role in roles})
        self.step()

    def step(self, seconds=0):
        self.now += seconds
        self.supervisor.step(0)

    def report(self, name, *events):
        self.children[name].events += events
        self.step()
        self.step()

    def start(self, *roles):
        self.plan(*roles)
        for role in roles:
            self.report(role.name, READY)
        assert self.supervisor.started

    def kill(self, name):
        self.children[name].status = -signal.SIGKILL
        self.step()

    def running(self):
        return {name for name, pid in self.supervisor.pids().items() if pid}

    def seconds_until_restart(self, name):
        began = self.now
        while name not in self.running():
            self.step(0.25)
        return self.now - began


@pytest.fixture
def world(tmp_path):
    world = World(tmp_path)
    yield world
    for descriptor in world.descriptors:
        os.close(descriptor)


def test_the_server_starts_first_and_the_sources_last(world):
    world.plan(source("a"), SELECTOR, SERVER)
    assert world.running() == {"server"}
    world.report("server", READY)
    assert world.running() == {"server", "selector"}
    world.report("selector", READY)
    assert (world.running(), world.supervisor.started) == ({"server", "selector", "a"}, False)
    world.report("a", READY)
    assert world.supervisor.started


def test_sources_start_a_few_at_a_time_and_slow_ones_do_not_block_the_rest(world):
    world.plan(*(source(f"s{number}") for number in range(STARTING_AT_ONCE + 2)))
    assert len(world.running()) == STARTING_AT_ONCE
    world.report("s0", READY)
    assert len(world.running()) == STARTING_AT_ONCE + 1
    world.step(SLOW_START_SECONDS)
    assert len(world.running()) == STARTING_AT_ONCE + 2


def test_the_pause_doubles_while_a_process_dies_before_it_is_ready(world, caplog):
    world.start(SELECTOR)
    pauses = []
    for _ in range(7):
        world.kill("selector")
        pauses.append(world.seconds_until_restart("selector"))
    assert pauses == [0.5, 0.5, 1, 2, 4, 8, 8]
    world.report("selector", READY)
    world.kill("selector")
    assert world.seconds_until_restart("selector") == 0.5
    assert "selector was ended by a signal" in caplog.text


def test_bad_input_ends_the_start_but_not_a_running_society(world, caplog):
    world.plan(source("a"))
    with pytest.raises(InputError, match="broken"):
        world.report("a", InputError("broken"))
    world.report("a", READY)
    world.report("a", InputError("broken again", "a.xml", 3))
    assert "a: a.xml:3: broken again" in caplog.text


@pytest.mark.parametrize(("role", "started"), [(source("a"), True), (SELECTOR, False)])
def test_only_a_source_that_crashes_at_the_start_is_not_waited_for(world, role, started):
    world.plan(role)
    world.kill(role.name)
    assert world.supervisor.started == started


def test_a_failed_fork_is_tried_again(world, caplog):
    world.start(source("a"))
    world.kill("a")
    world.spawn_error = OSError(errno.ENOMEM, "Cannot allocate memory")
    world.step(3)
    assert "a cannot be started (Cannot allocate memory)" in caplog.text
    world.spawn_error = None
    assert world.seconds_until_restart("a") == 3


def test_problems_last_until_the_source_serves_or_dies(world, caplog):
    world.start(source("shared"))
    world.report("shared", Problem("a", "gone"), Problem("b", "refused"), LoggedWarning("a", 30, "mind this"))
    assert world.supervisor.problems() == {"a": "gone", "b": "refused"}
    assert "a: mind this" in caplog.text
    world.report("shared", Problem("a", None))
    assert world.supervisor.problems() == {"b": "refused"}
    world.kill("shared")
    assert world.supervisor.problems() == {}


def test_new_settings_restart_a_process_while_the_old_one_drains(world):
    world.start(source("a", settings=1), source("b"))
    before = world.supervisor.pids()
    world.plan(source("a", settings=2), source("b"))
    after = world.supervisor.pids()
    assert (after["a"] not in (None, before["a"]), after["b"]) == (True, before["b"])
    world.step(60)
    assert world.history == [("a", "drain")]
    world.step(STOP_SECONDS)
    assert world.history == [("a", "drain"), ("a", "closed")]


def test_new_members_are_sent_to_the_running_process_once_it_can_take_them(world):
    world.start(source("shared", members=("a",)))
    child = world.children["shared"]
    child.frozen = True
    world.plan(source("shared", members=("a", "b")))
    world.plan(source("shared", members=("b",)))
    child.frozen = False
    world.step()
    world.step()
    assert (world.children["shared"], child.received) == (child, [("b",)])


def test_it_stops_the_sources_first_and_waits_for_no_query(world):
    world.start(SERVER, SELECTOR, source("a"), source("leaving"))
    world.plan(SERVER, SELECTOR, source("a"))
    world.supervisor.stop()
    stopped = [name for name, event in world.history if event == "stop at once"]
    assert stopped == ["leaving", "a", "selector", "server"]
    assert {name for name, event in world.history if event == "closed"} == set(stopped)
