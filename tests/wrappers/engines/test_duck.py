import os
import sqlite3
from contextlib import closing, suppress

import pytest
from sqlglot.dialects.sqlite import SQLite

from sourcewise.config.errors import InputError, LimitError
from sourcewise.queries.sql_dialect.spellings import in_sqlite_spelling
from sourcewise.wrappers.engines.engine import Deadline
from tests.support.databases import ScriptedDuck


def rows(database, sql, seconds=60):
    with database.select(sql, seconds) as (_, found):
        return list(found)


def test_duckdbs_types_appear_as_the_servers_do():
    database = ScriptedDuck(
        "CREATE VIEW t AS SELECT true AS b, 0.1::FLOAT AS f, 'nan'::DOUBLE AS n,"
        " 18446744073709551615::UBIGINT AS u,"
        " TIMESTAMPTZ '2020-06-01 12:00:00.5+02' AS z, 'infinity'::DATE AS d, [1, 2] AS l"
    )
    expected = (1, 0.1, None, 2**64 - 1, "2020-06-01 10:00:00.5+00:00", "infinity", "[1,2]")
    assert rows(database, "SELECT * FROM t") == [expected]


def test_a_sum_with_an_infinite_term():
    database = ScriptedDuck("CREATE VIEW t AS SELECT unnest(['1', 'inf', '2'])::DOUBLE AS a")
    assert rows(database, "SELECT sum(a), max(a - a), count(a - a) FROM t") == [(float("inf"), 0.0, 2)]


def test_it_reads_no_other_file_and_keeps_its_settings(tmp_path):
    (other := tmp_path / "other.csv").write_text("a\n1\n")
    database = ScriptedDuck("CREATE VIEW t AS SELECT 1 AS a")
    for sql in (f"SELECT * FROM read_csv('{other}')", "SET enable_external_access = true"):
        with pytest.raises(InputError, match=r"disabled|locked"), database.fetch(sql, Deadline(60)) as found:
            list(found)


def test_the_time_limit_stops_it():
    database = ScriptedDuck("CREATE VIEW t AS SELECT range AS a FROM range(1000000)")
    with pytest.raises(LimitError, match="time limit"):
        rows(database, "SELECT count(*) FROM t x, t y WHERE (x.a * y.a) % 7 = 3", 0.2)


def test_a_forked_process_makes_its_own_connection():
    database = ScriptedDuck("CREATE VIEW t AS SELECT 7 AS a")
    assert rows(database, "SELECT a FROM t") == [(7,)]
    if not (child := os.fork()):
        try:
            os._exit(rows(database, "SELECT a FROM t")[0][0])
        finally:
            os._exit(1)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 7


@pytest.mark.slow
def test_columns_named_like_keywords():
    """Each word that sqlglot knows and SQLite takes for a name is read as the column."""
    words = []
    with closing(sqlite3.connect(":memory:")) as reference:
        for word in sorted(word for word in SQLite.Tokenizer.KEYWORDS if word.isalpha()):
            with suppress(sqlite3.Error):
                if reference.execute(f'SELECT {word} FROM (SELECT 7 AS "{word}")').fetchall() == [(7,)]:
                    words.append(word)
    database = ScriptedDuck("CREATE VIEW t AS SELECT " + ", ".join(f'7 AS "{word}"' for word in words))
    for word in words:
        sql = in_sqlite_spelling(f"SELECT {word} - 1, 1 + {word} FROM t WHERE {word} > 0")
        assert rows(database, sql) == [(6, 8)], word
