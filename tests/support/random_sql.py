"""Random tables and queries, full of the values on which engines disagree."""

TEXTS = [
    "a",
    "A",
    "a ",
    "b",
    "B",
    "",
    "é",
    "É",
    "e",
    "ß",
    "10",
    "9",
    "a%",
    "a_b",
    "x\\y",
    "it's",
    "😀",
    "K",
    None,
]
INTEGERS = [0, 1, 2, 3, 7, -7, -1, 10, 2**31 - 1, None]
REALS = [0.0, 0.5, -2.5, 2.75, 3.0, 1024.125, None]  # their sums are exact, in any order
DAYS = ["2020-01-31", "2020-02-29", "1999-12-31", "2021-03-01", None]
COLUMNS = "id INTEGER PRIMARY KEY, i INTEGER, big BIGINT, r DOUBLE PRECISION, s VARCHAR(20), d DATE"


def random_tables(random):
    def rows(size):
        pools = (INTEGERS, [*INTEGERS, 2**53 + 1, 2**62], REALS, TEXTS, DAYS)
        return [(number, *map(random.choice, pools)) for number in range(1, size + 1)]

    return {"t": (COLUMNS, rows(30)), "u": (COLUMNS, rows(9)), "e": (COLUMNS, [])}


# A word in braces is expanded by its own rule. `{a}` is one of the query's aliases.
GRAMMAR = {
    "int": (
        "{a}.i|{a}.i|{a}.id|{a}.big|2|-3|0",
        "({int} + {int})|{int} * {int}|({int} - {int})|{int} / {int}|{int} % {int}|- {int}|abs({int})"
        "|length({text})"
        "|CAST({real} AS INTEGER)|CAST({text} AS INTEGER)|instr({text}, {text})"
        "|coalesce({int}, {int})|({test})"
        "|nullif({int}, {int})|CASE WHEN {test} THEN {int} ELSE {int} END|max({int}, {int})"
        "|CAST(strftime('%Y', {a}.d) AS INTEGER)|CASE {text} WHEN {text} THEN {int} END"
        "|(SELECT count(*) FROM u z WHERE z.s = {text})|(SELECT z.i FROM u z WHERE z.i > {int})",
    ),
    "real": (
        "{a}.r|{a}.r|1.5|-0.25|2.0",
        "({real} + {int})|{real} * {real}|{int} / 4.0|{real} / 0|round({real})|round({real}, 1)|abs({real})"
        "|CAST({int} AS REAL)|iif({test}, {real}, {int})|coalesce({real}, 0)|{real} % 2",
    ),
    "text": (
        "{a}.s|{a}.s|{a}.s|{a}.d|'a'|'A'|'é'|'a '|''|'x\\y'|\"b\"|'2020-02-29'",
        "lower({text})|upper({text})|substr({text}, 2)|substr({text}, 1, 1)|substr({text}, -1)|trim({text})"
        "|({text} ¦¦ {any})|replace({text}, 'a', 'B')|CAST({any} AS TEXT)|coalesce({text}, {text})"
        "|CASE WHEN {test} THEN {text} END|strftime('%Y-%m', {a}.d)|strftime('%m', {text})|typeof({any})",
    ),
    "any": ("{int}|{real}|{text}", "{int}|{real}|{text}|{text}|{int}|NULL"),
    "sign": ("=|<>|<|<=|>|>=|=|IS|IS NOT",) * 2,
    "like": ("'a'|'A%'|'_'|'%é%'|'%\\%'|'k'|'a!%' ESCAPE '!'|'%'|'1_'|'2020%'",) * 2,
    "test": (
        "{int} {sign} {int}|{text} {sign} {text}|{real} {sign} {real}|{a}.d {sign} '2020-02-29'"
        "|{any} IS NULL",
        "{int} {sign} {int}|{text} {sign} {text}|{any} {sign} {any}|{a}.i {sign} '7'|{a}.s {sign} 10|{int}"
        "|{text} LIKE {like}|{any} NOT LIKE {like}|({test} AND {test})|({test} OR {test})|NOT ({test})"
        "|{int} BETWEEN {int} AND {real}|{text} BETWEEN 'A' AND 'a'|{text} IN ('a', 'É', {text})"
        "|{int} NOT IN (1, 7, {int})|{text} IN (SELECT s FROM u)|{int} NOT IN (SELECT i FROM {table})"
        "|EXISTS (SELECT 1 FROM u z WHERE z.s = {a}.s AND z.id <> {a}.id)|{a}.s = 'a' COLLATE NOCASE"
        "|{a}.i > (SELECT avg(i) FROM {table})|{text} GLOB 'a*'",
    ),
    "table": ("t|u|u|e",) * 2,
    "total": (
        "count(*)|count({any})|count(DISTINCT {text})|sum({a}.i)|sum({a}.r)|avg({a}.i)"
        "|min({text})|max({text})"
        "|max({int})|round(avg({a}.r), 1)|sum({a}.i) / count(*)|count(*) FILTER (WHERE {test})|total({a}.i)"
        "|sum(CASE WHEN {test} THEN {a}.r ELSE 0 END)",
    )
    * 2,
    "way": ("| DESC| NULLS LAST| DESC NULLS FIRST",) * 2,
    "join": ("JOIN|LEFT JOIN|LEFT JOIN|RIGHT JOIN|FULL JOIN",) * 2,
}
# Of these, SQLite's own order of rows is expected too.
ORDERED = (
    "SELECT {any}, {any} FROM t x WHERE {test}",
    "SELECT x.id, {any} AS v FROM t x ORDER BY v{way} LIMIT 7 OFFSET 1",
    "SELECT {total}, {total} FROM {table} x WHERE {test}",
    "SELECT {text} AS k, {total} FROM t x GROUP BY k HAVING count(*) > 1",
    "SELECT x.s, {total} FROM t x WHERE {test} GROUP BY 1 ORDER BY count(*){way} LIMIT 3",
    "SELECT DISTINCT {text} FROM t x",
    "SELECT {text} FROM t x UNION SELECT {text} FROM u x INTERSECT SELECT s FROM t",
    "SELECT x.s, {int}, rank() OVER (ORDER BY x.s) FROM t x WHERE {test} ORDER BY x.id",
)
UNORDERED = (
    "SELECT {any}, {any} FROM t x {join} {table} y ON x.s = y.s AND {test} WHERE {test}",
    "SELECT x.id, x.s, {total} FROM t x, u y WHERE x.i = y.i AND {test} GROUP BY x.id",
    "SELECT * FROM t x LEFT JOIN u y USING (s) WHERE {test}",
    "WITH x AS (SELECT * FROM t WHERE i > 0) SELECT {any} FROM x JOIN (SELECT * FROM u) y ON {test}",
    "SELECT {any} FROM t x, e y UNION ALL SELECT {any} FROM u x, u y WHERE x.id = y.i",
)


def random_query(random):
    """The SQL, and whether its order counts."""
    shape = random.choice(ORDERED + UNORDERED)
    aliases = "x" if shape in ORDERED else "xy"

    def expand(text, depth):
        done, *rest = text.split("{")
        for piece in rest:
            word, _, after = piece.partition("}")
            if word == "a":
                done += random.choice(aliases)
            else:
                rules = GRAMMAR[word][depth > 0 and (word == "test" or random.random() < 0.6)]
                done += expand(random.choice(rules.split("|")), depth - (word != "any"))
            done += after
        return done

    return expand(shape, 2).replace("¦", "|"), shape in ORDERED
