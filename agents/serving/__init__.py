"""What a source agent answers from, how it follows changes, and what the agents of one process share."""
