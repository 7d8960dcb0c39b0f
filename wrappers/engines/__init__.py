"""One SQL on several engines: what is sent to an engine, what is computed here, and the drivers."""
