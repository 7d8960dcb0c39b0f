"""`sourcewise demo`"""

from __future__ import annotations

import asyncio
import contextlib
import tempfile
import time
from pathlib import Path

import click

from ..agents.monitoring.logs import configure_logging
from ..config.errors import InputError
from ..config.layout import SHIPPED, locate_base
from ..config.live_society import LiveSociety
from ..config.state import StateFolder
from ..launcher.child import Child
from ..launcher.launch import Launch, preload
from ..launcher.signals import interrupt_on_signal, run_until_signal
from ..protocol.errors import Refusal
from .conversation import Contact, fail

_STOP_SECONDS = 15
_INTERRUPTED = 130


@click.command()
@click.option("--keep", is_flag=True, help="Leave the society and its console running, until Ctrl-C.")
def command(keep: bool) -> None:
    """Run the movie society on free ports, and tell its story.

    Six sources register, the paper's eight queries are answered, and a source hangs and returns.
    Nothing is left behind.
    """
    from .story import Story

    story = Story(locate_base(SHIPPED / "movies"))
    with contextlib.suppress(KeyboardInterrupt), contextlib.ExitStack() as cleanup:
        interrupt_on_signal()
        story.introduce()
        state = StateFolder.open(
            Path(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="sourcewise-demo-")))
        )
        launch = Launch(LiveSociety(story.base), state, port=0, console_port=0)
        preload(launch.live.current)
        configure_logging("demo", level="error")
        launcher = Child(lambda _: _run(launch), state.logs / "launcher.log")
        cleanup.callback(_stop, launcher)

        async def tell() -> None:
            contact = await _started(launch, launcher)
            async with contact.client() as client:
                await story.tell(client, contact, keep)
            if keep:
                await asyncio.Event().wait()

        try:
            run_until_signal(tell())
        except (Refusal, OSError) as error:
            fail(f"the demo could not go on: {error}")
    if not story.told:
        raise click.exceptions.Exit(_INTERRUPTED)


def _run(launch: Launch) -> None:
    with contextlib.suppress(KeyboardInterrupt):
        interrupt_on_signal()
        launch.run()


async def _started(launch: Launch, launcher: Child) -> Contact:
    while not ((running := launch.state.running()) and running.agents):
        if launcher.poll() is not None:
            raise next(
                (e for e in launcher.reports() if isinstance(e, InputError)), OSError("the launcher died")
            )
        await asyncio.sleep(0.05)
    return Contact(launch.live.current, launch.state, running)


def _stop(launcher: Child) -> None:
    launcher.ask_to_stop()
    launcher.close(time.monotonic() + _STOP_SECONDS)
