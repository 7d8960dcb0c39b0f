"""The `[limits]` table of `society.toml`: every bound on time, size and load that the agents keep."""

from __future__ import annotations

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

Seconds = Annotated[float, Field(gt=0, le=86_400, allow_inf_nan=False)]
Count = Annotated[int, Field(gt=0)]


class Limits(BaseModel):
    """The defaults give an asker a second answer within 10 s of its source's death."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    lease_seconds: Seconds = 6  # what a source asks for; it renews three times a lease
    max_lease_seconds: Seconds = 600
    forget_seconds: Seconds = 3600  # a source that has been down this long leaves the registry
    silence_seconds: Seconds = 4  # a peer that sends nothing for this long is given up on
    sources_per_query: Count = 16  # asked for one answer, by failover or at once
    failures_before_cool_down: Count = 3
    cool_down_seconds: Seconds = 15

    reply_seconds: Seconds = 120  # the deadline of a message without `reply-by`
    max_reply_seconds: Seconds = 3600
    selection_seconds: Seconds = 15
    evaluation_seconds: Seconds = 60
    load_seconds: Seconds = 600

    selector_workers: Count = 2
    source_workers: Count = 3
    worker_memory_mb: Count = 1024  # on top of the loaded base or data
    worker_jobs: Count = 2000  # then the worker is replaced, for clingo never frees a symbol

    conversations: Count = 256  # open at one agent; the next two are counted apart
    registrations: Count = 2048
    subscriptions: Count = 1024
    sources: Count = 20_000
    request_bytes: Count = 16 * 2**20  # a query or a description
    answer_bytes: Count = 128 * 2**20
    buffer_bytes: Count = 512 * 2**20  # the bodies and parts of all open conversations
    registry_bytes: Count = 2**30  # all descriptions
    log_bytes: Count = 256 * 2**20  # the decision log
