"""Random tables, written in many spellings, answer as SQLite does on the plain values."""

import csv
import io
import random
import sqlite3
from contextlib import closing
from datetime import datetime, timedelta, timezone

import pytest

from tests.support.tables import cells, open_as, write_text


def german(text):
    return text.translate(str.maketrans(".,", ",."))


NUMBERS = [
    "{:.2f}".format,
    lambda n: f"${n:,.2f}" if n >= 0 else f"(${-n:,.2f})",
    lambda n: german(f"{n:,.2f} €"),
    lambda n: german(f"{n:,.2f}"),
    lambda n: f"{n:,.2f} kg".replace(",", "\u00a0"),
    "{:.2f}%".format,
    "{:012.2f}".format,
    lambda n: f"{abs(n):.2f}{'-' * (n < 0)}",
    "{:.8e}".format,
]
MOMENTS = [
    str,
    lambda m: f"{m:%Y-%m-%dT%H:%M:%S}Z",
    lambda m: f"{m.month}/{m.day}/{m:%y %I:%M %p}",
    lambda m: f"{m:%d/%m/%Y %H:%M}",
    lambda m: f"{m:%d.%m.%Y %H:%M:%S}",
    lambda m: f"{m:%b %d, %Y, %I:%M%p}",
    lambda m: (
        f"{(m + timedelta(hours=5)).replace(tzinfo=timezone(timedelta(hours=5))):%a, %d %B %Y %H:%M %z}"
    ),
]
QUERIES = [
    "SELECT id FROM t WHERE amount > 100 AND at < '2020-01-01' ORDER BY id",
    "SELECT id FROM t WHERE amount BETWEEN -50 AND 2000 OR at NOT BETWEEN '2005' AND '2021-06-01' ORDER BY 1",
    "SELECT * FROM t WHERE amount IS NOT NULL ORDER BY amount DESC, id",
    "SELECT id, at AS seen FROM t ORDER BY seen, 1 LIMIT 5",
    "SELECT kind, sum(amount), avg(amount), min(amount), max(at) FROM t GROUP BY kind ORDER BY max(at), kind",
    "SELECT kind, max(amount) AS top FROM t GROUP BY kind HAVING top > 0 ORDER BY 2, 1",
    "SELECT id FROM t WHERE amount = (SELECT max(amount) FROM t) ORDER BY id",
    "SELECT id FROM t a WHERE amount > (SELECT avg(amount) FROM t WHERE kind = a.kind) + 0.001 ORDER BY id",
    "SELECT sum(x) FROM (SELECT DISTINCT amount AS x FROM (SELECT * FROM t)) WHERE x < 500",
    "WITH big(n, x) AS (SELECT id, amount FROM t WHERE amount > 0) SELECT * FROM big ORDER BY x, n",
    "SELECT amount FROM t WHERE id < 4 UNION SELECT amount FROM t WHERE id > 6 ORDER BY amount LIMIT 4",
    "SELECT max(x) FROM (SELECT amount AS x FROM t WHERE id = 1 UNION ALL SELECT amount FROM t WHERE id = 2)",
    "SELECT a.id, b.id FROM t a JOIN t b ON a.amount < b.amount AND a.at > b.at ORDER BY 1, 2",
    "SELECT * FROM t NATURAL JOIN (SELECT id, amount FROM t) ORDER BY id",
    "SELECT id, rank() OVER (ORDER BY amount), max(amount) OVER (PARTITION BY kind) FROM t ORDER BY id",
    "SELECT id, amount - lag(amount) OVER (ORDER BY at, id) FROM t ORDER BY id",
    "SELECT sum(CASE WHEN kind = 'a' THEN amount ELSE 0 END), total(coalesce(amount, 1) * 2) FROM t",
    "SELECT strftime('%Y', at), count(*), max(amount) FILTER (WHERE id > 2) FROM t GROUP BY 1 ORDER BY 1",
    "SELECT id, CAST(amount AS INTEGER), abs(amount) FROM t WHERE at LIKE '201%' ORDER BY id",
    "SELECT id FROM t WHERE amount IN (SELECT amount FROM t WHERE id < 3) OR amount IN (1.25, 7) ORDER BY id",
    "SELECT id FROM t WHERE (amount, id) > (0, 0) AND EXISTS (SELECT at FROM t) ORDER BY id",
    "SELECT * FROM (VALUES (1)), t WHERE +amount > 6 ORDER BY at COLLATE NOCASE, id",
    "WITH RECURSIVE r(x, n) AS (SELECT amount, 1 FROM t WHERE id = 1 UNION ALL SELECT x, n + 1 FROM r"
    " WHERE n < 3) SELECT sum(x) FROM r",
]


def random_rows(chance, count):
    # The first row tells the order of day and month, and the decimal mark.
    rows = [(1, "a", 1234.25, datetime(2019, 12, 30, 20, 5))]
    for number in range(2, count + 1):
        amount = chance.choice([None, 1.25, 7, *(chance.randint(-(10**n), 10**n) / 100 for n in range(2, 9))])
        at = rows[0][3] + timedelta(minutes=chance.randint(-(10**7), 10**6))
        rows.append((number, chance.choice("abc"), amount, at))
    return rows


@pytest.mark.parametrize(
    ("size", "seed", "count"),
    [
        *(("small", seed, 12) for seed in range(len(NUMBERS))),
        *(pytest.param("large", seed, 130, marks=pytest.mark.slow) for seed in (1, 3, 6, 8)),
    ],
)
def test_every_spelling_gives_the_same_answers(tmp_path, size, seed, count):
    chance = random.Random(seed)
    number, moment = NUMBERS[seed], MOMENTS[(seed + 3 * (size == "large")) % len(MOMENTS)]
    rows, text, plain = random_rows(chance, count), io.StringIO(), {}
    writer = csv.writer(text, delimiter=chance.choice(",;\t|"), lineterminator=chance.choice(["\n", "\r\n"]))
    writer.writerow(["id", "kind", "amount", "at"])
    for key, kind, amount, at in rows:
        writer.writerow([key, kind, "" if amount is None else number(amount), moment(at)])
        plain |= {moment(at): str(at)} | ({} if amount is None else {number(amount): amount})
    source = open_as(size, write_text(tmp_path / "t.csv", text.getvalue()))

    with closing(sqlite3.connect(":memory:")) as expected:
        expected.execute("CREATE TABLE t (id INTEGER, kind TEXT, amount REAL, at TEXT)")
        expected.executemany("INSERT INTO t VALUES (?, ?, ?, ?)", [(*row[:3], str(row[3])) for row in rows])
        for query in QUERIES:
            answer = [tuple(plain.get(cell, cell) for cell in row) for row in cells(source, query)]
            assert rounded(answer) == rounded(expected.execute(query)), query


def rounded(rows):
    return [[round(cell, 4) if isinstance(cell, float) else cell for cell in row] for row in rows]


ODD_CELLS = [
    *[
        "",
        " 5 ",
        "n/a",
        "#N/A",
        "007",
        "1,5",
        "1.50",
        "1.234",
        "(3)",
        "4-",
        "$5",
        "5 kg",
        "1e5",
        "-0.5",
        "1999",
    ],
    *["9223372036854775807", "0.30000000000000004", "2020-02-30", "2020-02-29", "2020-01-15T09:30:00.50Z"],
    *["1/15/20", "Jan 5 2020", "true", "e\u0301", "two\r\nlines", "<5", "12 Main St", "１２", "A-1"],
]
USUAL_CELLS = [
    lambda n: str(n * 37),
    lambda n: f"{n * 1.37:.2f}",
    lambda n: f"${n * 91.5:,.2f}",
    lambda n: repr(n / 7),
    lambda n: f"{n:05}",
    lambda n: f"2020-01-{n % 28 + 1:02}",
    lambda n: f"2020-01-15T09:{n % 60:02}:00Z",
    lambda n: f"2020-01-01 00:{n % 60:02}{'+-'[n % 2]}0{n % 9}:30",
    lambda n: f"{n % 12 + 1}/{n % 28 + 1}/{n % 100:02} {n % 12 + 1}:05 {'AP'[n % 2]}M",
    lambda n: f"{n % 28 + 1}.{n % 12 + 1:02}.{1900 + n}",
    lambda n: f"{n % 12 + 1}/{n % 11 + 1}/2020",
    lambda n: f"name {n}",
    lambda n: ("red", "green")[n % 2],
]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_small_and_large_files_are_read_alike(tmp_path, seed, monkeypatch):
    monkeypatch.setattr("sourcewise.wrappers.tables.large_tables._ROWS_WITH_EXAMPLES", 0)
    chance, text = random.Random(seed), io.StringIO()
    rows = [[usual(n) for usual in USUAL_CELLS] for n in range(220)]
    rows += [[chance.choice(ODD_CELLS) for _ in USUAL_CELLS] for _ in range(1 + seed % 3)]
    csv.writer(text).writerows([[f"c{n}" for n in range(len(USUAL_CELLS))], *rows])
    path = write_text(tmp_path / "t.csv", text.getvalue())
    small, large = open_as("small", path), open_as("large", path)
    for one, other in zip(small.tables[0].columns, large.tables[0].columns, strict=True):
        assert repr(one) == repr(other)
    assert cells(small, "SELECT * FROM t") == cells(large, "SELECT * FROM t")
    read = [c.name for c in small.tables[0].columns if c.reading and not c.reading.undecided]
    for query in (
        f"SELECT {', '.join(form.format(c) for c in read)} FROM t"
        for form in ("{} + 0", "datetime({})", "max({})")
    ):
        assert cells(small, query) == cells(large, query)
