from pathlib import Path

import pytest

# All the tests here start servers or processes, or take seconds. Elsewhere, a test is marked by itself.
SLOW = (
    "agents/conversations/",
    "agents/decisions/test_commands.py",
    "agents/test_server",
    "benchmarks/",
    "console/",
    "society/",
    "test_docs.py",
    "test_recipes.py",
    "wrappers/cells/test_spellings.py",
    "wrappers/test_file_kinds.py",
)


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that would be skipped")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.relative_to(Path(__file__).parent).as_posix().startswith(SLOW):
            item.add_marker(pytest.mark.slow)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome = "failed"
    return report
