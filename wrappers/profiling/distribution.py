"""How the values of a column are spread, judging by each one's count."""

from __future__ import annotations

import math
import re
from collections import Counter
from itertools import compress

_ORDERED = re.compile(r"[-+.]?[0-9].{0,30}\Z")


def is_ordered(counts: Counter[str]) -> bool:
    """Whether most are numbers, dates or times: what queries ask ranges of."""
    return 2 * sum(compress(counts.values(), map(_ORDERED.match, counts))) > counts.total()


def is_category(counts: Counter[str]) -> bool:
    """Whether a few short values recur, as genres do."""
    return len(counts) <= min(32, counts.total() // 4) and max(map(len, counts)) <= 32


def is_unique(counts: Counter[str]) -> bool:
    return len(counts) > 0.95 * counts.total()


def entropy(counts: Counter[str]) -> float:
    """The bits that it takes to say which node has which value."""
    total = counts.total()
    return sum(count * math.log2(total / count) for count in counts.values())
