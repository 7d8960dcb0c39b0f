"""The test case file that a new base starts with."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice

import tomlkit

from ..queries.facts import Fact

_CASES = 4


def sample_test(queries: Mapping[str, str], classes: Mapping[str, set[Fact]]) -> str:
    """`queries` has the source of each query file, and `classes` those of each source.

    A case takes its source's rivals down. So it fails unless that source is chosen, and yet holds when more
    sources are added.
    """
    cases = []
    for file, name in islice(queries.items(), _CASES):
        rivals = [other for other in classes if other != name and classes[other] & classes[name]]
        case = {
            "name": f"{name} can answer {file}",
            "query_file": f"../{file}",
            **({"down": rivals} if rivals else {}),
            "status": "selected",
        }
        cases.append(tomlkit.dumps({"case": [case]}))
    return "\n".join(
        [
            '# `sourcewise test` runs these cases. To pin a choice, add best = ["NAME"] to a case;\n'
            '# down = ["NAME"] tries it with a source down.\nformat = 1\n',
            *cases,
            '[[case]]\nname = "no source gets a query that none can answer"\n'
            'query = "SELECT * FROM a_table_that_no_source_has"\nstatus = "no_source"\n',
        ]
    )
