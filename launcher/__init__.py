"""Runs each agent of a society in a process of its own, and keeps it running."""
