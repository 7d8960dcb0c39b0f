"""The messages between agents and the states of a conversation, as plain values. It does no I/O."""
