"""Each test configures logging in a process of its own, as an agent does."""

import json
import subprocess
import sys

PRELUDE = """
import logging, sys, warnings
from sourcewise.agents.monitoring.logs import configure_logging
configure_logging("selector", *sys.argv[1:])
ours, library = logging.getLogger("sourcewise.agents.selector"), logging.getLogger("slixmpp.xmlstream")
"""


def logged(program, *options):
    done = subprocess.run(
        [sys.executable, "-c", PRELUDE + program, *options], capture_output=True, encoding="utf-8", check=True
    )
    return done.stderr.splitlines()


def test_users_text_cannot_forge_a_line_or_command_the_terminal():
    [line] = logged(r"ours.info('asked %s', 'é\n2030 error \x1b[2J\u2028x', extra={'conversation': 'c\r1'})")
    assert line.endswith(r"info    selector [c\r1] asked é\n2030 error \x1b[2J\u2028x")


def test_json_lines_carry_the_id_of_their_conversation():
    program = """
ours.warning("in\\n%s", "c1", extra={"conversation": "c1"})
ours.info("outside")
"""
    events = [json.loads(line) for line in logged(program, "json")]
    assert [(event["conversation_id"], event["level"], event["message"]) for event in events] == [
        ("c1", "warning", "in\nc1"),
        (None, "info", "outside"),
    ]


def test_libraries_are_silent_and_never_log_stanzas():
    program = """
library.setLevel("DEBUG")
library.debug("SEND <auth>secret</auth>")
library.error("socket closed")
"""
    assert logged(program + "warnings.warn('deprecated')") == []
    [line] = logged(program, "plain", "debug")
    assert line.endswith("socket closed")


def test_an_exception_gives_its_cause_and_no_traceback():
    [line] = logged("try: 1 / 0\nexcept Exception: ours.exception('it failed')")
    assert line.endswith("it failed: ZeroDivisionError('division by zero')")


def test_a_huge_message_is_cut():
    [line] = logged("ours.info('x' * 10**6)")
    assert len(line) < 4100
