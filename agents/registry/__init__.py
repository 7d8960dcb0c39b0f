"""What a selector knows of its sources: who has registered, who is up, and how each has served."""
