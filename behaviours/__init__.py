"""SPADE behaviours: one for each conversation of the protocol."""
