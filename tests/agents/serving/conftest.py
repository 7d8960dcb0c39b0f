from tests.agents.conversations.conftest import server, stage

__all__ = ["server", "stage"]
