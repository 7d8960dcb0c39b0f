"""Logging in to an XMPP server, staying connected, and writing stanzas as SPADE does."""
