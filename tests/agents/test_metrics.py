from prometheus_client.parser import text_string_to_metric_families

from sourcewise.agents.monitoring.metrics import MAX_SOURCE_LABELS, OTHER_SOURCES, Metrics
from sourcewise.protocol.decision import Failover
from tests.support.decisions import made_up


def samples(metrics):
    families = text_string_to_metric_families(metrics.exposition().decode())
    return {(one.name, *one.labels.values()): one.value for family in families for one in family.samples}


def test_a_decision_is_counted_under_our_prefix():
    metrics = Metrics()
    metrics.decided(made_up(1, answered_by=('b"\n',), failovers=(Failover("a", "timeout"),)))
    metrics.ended("ask", "refuse", "busy")
    metrics.watch("sources_up", "Sources that are up.", lambda: 6)
    found = samples(metrics)
    assert found["sourcewise_decisions_total", "selected"] == 1
    assert found["sourcewise_answers_total", 'b"\n'] == 1
    assert found["sourcewise_failovers_total", "a"] == 1
    assert found["sourcewise_conversations_total", "ask", "refuse", "busy"] == 1
    assert found["sourcewise_decision_seconds_sum", "total"] == 0.02
    assert found["sourcewise_sources_up",] == 6
    assert [name for name, *_ in found if not name.startswith("sourcewise_")] == []


def test_a_thousand_sources_make_a_bounded_number_of_series():
    metrics = Metrics()
    for number in [*range(1000), 0]:
        metrics.decided(made_up(number, answered_by=(f"s{number}",)))
    answers = {
        key[1]: count for key, count in samples(metrics).items() if key[0] == "sourcewise_answers_total"
    }
    assert len(answers) == MAX_SOURCE_LABELS + 1
    assert answers["s0"] == 2
    assert answers[OTHER_SOURCES] == 1000 - MAX_SOURCE_LABELS
