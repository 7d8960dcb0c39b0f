"""The selector's Prometheus metrics. No asker or source can make the number of series grow without bound."""

from __future__ import annotations

from collections.abc import Callable

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    disable_created_metrics,
    generate_latest,
)

from ..decisions import Decision

MAX_SOURCE_LABELS = 100
OTHER_SOURCES = "(other)"
_PREFIX = "sourcewise"
_SECONDS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60)


class Metrics:
    """Label values other than sources' names must come from the product's own fixed sets."""

    def __init__(self) -> None:
        disable_created_metrics()  # type: ignore[no-untyped-call]  # they would double the series
        self._registry = CollectorRegistry()
        self._labelled: set[str] = set()
        ProcessCollector(namespace=_PREFIX, registry=self._registry)
        self._conversations = self._counter(
            "conversations", "Conversations that ended.", "action", "ending", "reason"
        )
        self._decisions = self._counter(
            "decisions", "Decisions, by the status of the selection that stood.", "status"
        )
        self._answers = self._counter("answers", "Answers relayed, by source.", "source")
        self._failovers = self._counter("failovers", "Times that a source gave no answer.", "source")
        self._reloads = self._counter("reloads", "Attempts to load a changed base.", "result")
        self._seconds = Histogram(
            "decision_seconds",
            "Time per decision: selecting, waiting for sources, and in total.",
            ["stage"],
            namespace=_PREFIX,
            registry=self._registry,
            buckets=_SECONDS,
        )

    def ended(self, action: str, ending: str, reason: str = "") -> None:
        """Count a conversation of any kind, whether or not it led to a decision."""
        self._conversations.labels(action, ending, reason).inc()

    def decided(self, decision: Decision) -> None:
        self._decisions.labels(decision.outcome.selection["status"]).inc()
        for source in decision.answered_by:
            self._answers.labels(self._label(source)).inc()
        for failover in decision.failovers:
            self._failovers.labels(self._label(failover.source)).inc()
        for stage, seconds in decision.timings.items():
            self._seconds.labels(stage).observe(seconds)

    def reloaded(self, *, ok: bool) -> None:
        self._reloads.labels("ok" if ok else "broken").inc()

    def watch(self, name: str, meaning: str, value: Callable[[], float]) -> None:
        """Add the gauge `sourcewise_NAME`, which is read at each scrape."""
        Gauge(name, meaning, namespace=_PREFIX, registry=self._registry).set_function(value)

    def exposition(self) -> bytes:
        """All metrics, in Prometheus's text format."""
        return generate_latest(self._registry)

    def _counter(self, name: str, meaning: str, *labels: str) -> Counter:
        return Counter(name, meaning, labels, namespace=_PREFIX, registry=self._registry)

    def _label(self, source: str) -> str:
        if len(self._labelled) < MAX_SOURCE_LABELS:
            self._labelled.add(source)
        return source if source in self._labelled else OTHER_SOURCES
