"""The selector agent, the source agent and the clients. Each folder holds one thing that they need."""
