"""Makes a source's profile from its data. The format is that of `sourcewise.profiles`.

`paths` groups a document's nodes by path, and `table_paths` does the same for rows or a sample of them.
`writing` packs that into a summary within the budget, and `topics`
states the paper's facts. `stored` keeps the profile in a base.
"""

from .profiler import Profile, language_facts, profile
from .stored import current_text, profile_path, stored_profile, stored_text, text_for

__all__ = [
    "Profile",
    "current_text",
    "language_facts",
    "profile",
    "profile_path",
    "stored_profile",
    "stored_text",
    "text_for",
]
