"""The base classes of the agents and of the clients."""
