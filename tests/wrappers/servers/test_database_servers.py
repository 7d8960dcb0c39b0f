"""PostgreSQL and MariaDB as sources, against the real servers."""

import os
import re
import signal
import socket
import sys
import time
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

from sourcewise.config.errors import DataError, InputError, LimitError
from sourcewise.config.location import locate, with_password
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from sourcewise.wrappers.engines.engine import Deadline
from sourcewise.wrappers.opening import data_version
from tests.support.databases import PASSWORD, server_or_skip

pytestmark = pytest.mark.slow

ENDLESS = "SELECT count(*) FROM big a, big b, big c WHERE a.id + b.id + c.id = 0"


@pytest.fixture(scope="module", params=["postgresql", "mariadb"])
def server(request):
    return server_or_skip(request.param)


@pytest.fixture(scope="module")
def shop(server):
    name = server.new_database(
        "CREATE TABLE people (id INTEGER PRIMARY KEY, name VARCHAR(20), pay INTEGER)",
        'CREATE TABLE orders ("Order %s {}" INT, buyer INT, FOREIGN KEY (buyer) REFERENCES people (id))',
        "CREATE VIEW names AS SELECT name FROM people",
        "CREATE TABLE big (id INTEGER PRIMARY KEY)",
        "INSERT INTO people VALUES (1, 'Ann', 10), (2, 'Bo', 20)",
        "INSERT INTO orders VALUES (5, 2)",
    )
    server.insert(name, "big", ((n,) for n in range(1, 30_001)))
    server.run(name, "ANALYZE big" if server.scheme == "postgresql" else "ANALYZE TABLE big")
    return name


@pytest.fixture
def source(server, shop):
    return open_source(server.url(shop))


def rows(source, sql, seconds=60):
    return list(source.execute(parse(sql), seconds=seconds).rows)


def eventually(condition):
    give_up = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < give_up
        time.sleep(0.05)


def test_tables_views_and_keys(source):
    tables = {table.name: table for table in source.tables}
    assert [tables[name].row_count for name in ("people", "orders", "names")] == [2, 1, 2]
    assert [column.references for column in tables["orders"].columns] == [None, "people"]
    assert [name for name, table in tables.items() if table.is_derived] == ["names"]
    assert rows(source, "SELECT * FROM names, orders WHERE name > 'Ann'") == [("Bo", 5, 2)]
    assert "<n>Bo</n>" in source.answer(
        parse("WHERE <people><row><name>$n</><pay>20</></></> CONSTRUCT <n>$n</>")
    )


def test_a_sample_comes_from_all_over_the_table(source):
    big = next(table for table in source.tables if table.name == "big")
    sampled = [number for (number,) in source.database.sample(big, 2000)]
    assert 1000 < len(sampled) <= 2000
    assert min(sampled) < 5000 and max(sampled) > 25_000


def test_rows_stream_and_a_reader_may_stop_early(source):
    with source.database.select("SELECT a.id, b.id FROM big a, big b", 60) as (_, found):
        assert len(next(iter(found))) == 2
    assert rows(source, "SELECT count(*) FROM big") == [(30_000,)]


def test_postgres_schemas_and_types():
    server = server_or_skip("postgresql")
    name = server.new_database(
        "CREATE SCHEMA sales; CREATE TABLE t (a int); CREATE TABLE sales.t AS SELECT 1 AS a",
        "CREATE TABLE sales.odd (z timestamptz, d date, b bool, f real, n numeric,"
        " c char(4), l int[], y bytea)",
        "INSERT INTO sales.odd VALUES ('2020-06-01 12:00:00.5+02', 'infinity', true,"
        " 0.1, 1.10, 'a', '{1}', 'A'),"
        " ('-infinity', '2020-01-01', NULL, 'NaN', 'NaN', NULL, NULL, NULL)",
    )
    source = open_source(server.url(name))
    assert [table.name for table in source.tables] == ["t", "sales.t", "sales.odd"]
    assert rows(source, "SELECT (SELECT count(*) FROM public.t), a FROM sales.t") == [(0, 1)]
    for source.database.small_rows in (-1, 1000):
        assert rows(source, "SELECT * FROM odd") == [
            ("2020-06-01 10:00:00.5+00:00", "infinity", 1, 0.1, Decimal("1.1"), "a", "[1]", b"A"),
            ("-infinity", "2020-01-01", *[None] * 6),
        ]
        assert rows(source, "SELECT year(d) FROM odd WHERE z = '2020-06-01T06:00:00.5-04:00'") == [(None,)]
        assert rows(source, "SELECT count(*) FROM odd WHERE z = '2020-06-01 10:00:00.5'") == [(1,)]
    assert [table.name for table in open_source(server.url(name) + "?schema=sales").tables] == ["t", "odd"]


def test_postgres_domains_and_addresses():
    server = server_or_skip("postgresql")
    name = server.new_database(
        "CREATE DOMAIN amount AS numeric(5, 2); CREATE DOMAIN price AS amount; CREATE TYPE _e AS ENUM ('a')",
        "CREATE TABLE t (p price, e _e, ip inet); INSERT INTO t VALUES (9.5, 'a', '10.0.0.1')",
    )
    assert rows(open_source(server.url(name)), "SELECT * FROM t WHERE p < 10") == [
        (Decimal("9.50"), "a", "10.0.0.1")
    ]


def test_postgres_is_left_with_its_own_settings():
    """A pooler gives the same session to other clients."""
    server = server_or_skip("postgresql")
    source = open_source(server.url("postgres"))
    changed = "SELECT name FROM pg_settings WHERE source = 'session'"
    with source.database.fetch(changed, Deadline(60)) as found:
        assert ("extra_float_digits",) in list(found)
    (connection,) = source.database._driver._idle[os.getpid()]
    assert connection.execute(changed).fetchall() == []


def test_mariadb_numbers_keep_their_values():
    server = server_or_skip("mariadb")
    floats = [0.0, 0.1, 12345.67, -1234567.0, 1.0000001, 0.12345679, 3e30]
    name = server.new_database("CREATE TABLE t (f float, z int(5) zerofill, d double)")
    server.insert(name, "t", [(number, 42, 1e308) for number in floats])
    source = open_source(server.url(name))
    source.database.small_rows = -1
    assert rows(source, "SELECT f, z || '' FROM t") == [(number, "42") for number in floats]
    assert rows(source, "SELECT sum(d) > 1 FROM t") == [(1,)]


def test_keys_and_times_are_looked_up_in_indexes(server):
    keys = [f"{n:08x}-0000-4000-8000-000000000000" for n in range(3000)]
    name = server.new_database(
        "CREATE TABLE t (u uuid UNIQUE, code varchar(9) UNIQUE, seen timestamp NULL UNIQUE)"
    )
    start = datetime(2020, 1, 1)
    server.insert(name, "t", [(u, f"c{n}", start + timedelta(n)) for n, u in enumerate(keys)])
    server.run(name, "ANALYZE t" if server.scheme == "postgresql" else "ANALYZE TABLE t")
    source = open_source(server.url(name))
    for sql, count in {
        f"SELECT count(*) FROM t a JOIN t b ON a.u = b.u WHERE a.u = '{keys[5]}'": 1,
        "SELECT count(*) FROM t a JOIN t b ON a.code = b.code WHERE 'c5' = a.code": 1,
        "SELECT count(*) FROM t WHERE seen BETWEEN '2020-01-02' AND '2020-01-04 12:00:00'": 3,
    }.items():
        assert rows(source, sql) == [(count,)]
        with source.database.fetch(f"EXPLAIN {next(source.database.plans(sql)).sql}", Deadline(60)) as plan:
            assert not re.search("Seq Scan|'ALL'|'index'", repr(list(plan))), sql
    assert rows(source, "SELECT count(*) FROM t WHERE code = 'C5'") == [(0,)]
    assert rows(source, "SELECT count(*) FROM t WHERE NOT u = 'ffffffff-ffff-ffff-0fff-ffffffffffff'") == [
        (3000,)
    ]


def test_mariadb_types():
    server = server_or_skip("mariadb")
    name = server.new_database(
        "SET time_zone = '+02:00'",
        "CREATE TABLE odd (z timestamp(3) NULL, d date, t datetime, u bigint unsigned, i int unsigned,"
        " f float, e enum('b', 'a'), b bit(3), l varchar(9) CHARACTER SET latin1, long_text text)",
        "INSERT INTO odd VALUES ('2020-06-01 12:00:00.5', '0000-00-00', 0,"
        " 18446744073709551615, 1, 0.1, 'b', 5, 'é',"
        " concat(repeat('x', 5000), 'b')),"
        " (0, '2020-01-01', NULL, 7, 2, NULL, 'a', NULL, 'E', concat(repeat('x', 5000), 'a'))",
    )
    source = open_source(server.url(name))
    for source.database.small_rows in (-1, 1000):
        assert rows(source, "SELECT z, d, t, u, i - 2, f, e, b, l FROM odd WHERE e > 'a' AND l = 'é'") == [
            (
                "2020-06-01 10:00:00.5+00:00",
                "0000-00-00",
                "0000-00-00 00:00:00",
                2**64 - 1,
                -1,
                0.1,
                "b",
                5,
                "é",
            )
        ]
        assert rows(source, "SELECT year(d), u / 2 - 4 FROM odd ORDER BY long_text") == [
            (2020, -1),
            (None, 2**63 - 5),
        ]
        assert rows(source, f"SELECT count(*) FROM {name}.odd WHERE d IS NULL") == [(0,)]


@pytest.mark.parametrize(
    "sql",
    [
        "SELECT 1; DELETE FROM people",
        "WITH gone AS (DELETE FROM people RETURNING *) SELECT * FROM gone",
        "SELECT * FROM people FOR UPDATE",
        "SELECT * INTO other FROM people",
        "SELECT set_config('work_mem', '1GB', false) FROM big",
        "SELECT pg_advisory_lock(1), get_lock('a', 1) FROM big",
        "SELECT pg_read_file('PG_VERSION') FROM big",
        "SELECT load_file('socket') FROM big",
        "SELECT * FROM pg_shadow",
        "SELECT * FROM mysql.user",
    ],
)
def test_a_query_can_only_read_the_sources_tables(source, sql):
    with pytest.raises(InputError):
        rows(source, sql)
    assert rows(source, "SELECT count(*) FROM people") == [(2,)]


@pytest.mark.parametrize("sql", ["TRUNCATE orders", "DELETE FROM orders", "COMMIT; DELETE FROM orders"])
def test_the_connection_itself_cannot_write(source, sql):
    with pytest.raises(InputError, match="refused"), source.database.fetch(sql, Deadline(60)) as found:
        list(found)
    assert rows(source, "SELECT count(*) FROM orders") == [(1,)]


def test_the_time_limit_stops_the_query_on_the_server(server, source):
    with pytest.raises(LimitError, match="time limit"):
        rows(source, ENDLESS, 0.3)
    eventually(lambda: not server.run(None, server.running))
    assert rows(source, "SELECT count(*) FROM people") == [(2,)]


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGINT])
def test_ending_a_process_stops_its_query_on_the_server(server, source, ending):
    if not (worker := os.fork()):
        try:
            signal.signal(ending, signal.SIG_DFL)
            rows(source, ENDLESS, 100)
        finally:
            os._exit(1)
    try:
        eventually(lambda: any("big" in (sql or "") for (sql,) in server.run(None, server.running)))
    finally:
        os.kill(worker, ending)
    assert os.waitstatus_to_exitcode(os.waitpid(worker, 0)[1]) == -ending
    eventually(lambda: not server.run(None, server.running))
    assert rows(source, "SELECT count(*) FROM people") == [(2,)]


def test_a_server_that_goes_away_and_returns(server, shop, source):
    server.stop()
    try:
        with pytest.raises(DataError, match="cannot reach"):
            rows(source, "SELECT * FROM people")
        with pytest.raises(DataError, match="cannot reach"):
            data_version(locate(server.url(shop)), None)
    finally:
        server.start()
    assert rows(source, "SELECT count(*) FROM people") == [(2,)]


def test_a_server_that_never_speaks(server):
    with socket.create_server(("127.0.0.1", 0)) as silent, pytest.raises(DataError, match="cannot reach"):
        open_source(f"{server.scheme}://reader@127.0.0.1:{silent.getsockname()[1]}/shop?connect_timeout=1")


def test_the_version_follows_the_schema_and_the_size(server):
    name = server.new_database("CREATE TABLE t (a INTEGER PRIMARY KEY)")
    url = locate(server.url(name))
    first = data_version(url, None)
    assert data_version(url, None) == first
    server.run(name, "ALTER TABLE t ADD b INTEGER")
    second = data_version(url, None)
    assert second != first
    server.insert(name, "t", ((n, n) for n in range(100)))
    eventually(lambda: data_version(url, None) != second)


def test_where_the_password_comes_from(server, shop, tmp_path, monkeypatch):
    bare = server.url(shop, None)
    with pytest.raises(DataError, match=f"SOURCEWISE_DATA_PASSWORD_{shop.upper()}"):
        open_source(bare)
    (file := tmp_path / "secret").write_text(f"{PASSWORD}\n")
    file.chmod(0o644)
    with pytest.raises(InputError, match="chmod 600"):
        open_source(f"{bare}?password_file={file}")
    file.chmod(0o600)
    assert open_source(f"{bare}?password_file={file}").tables
    assert open_source(f"{bare}?password={PASSWORD}").tables
    monkeypatch.setenv(f"SOURCEWISE_DATA_PASSWORD_{shop.upper()}", PASSWORD)
    assert open_source(bare).tables
    with pytest.raises(DataError, match="SOURCEWISE_DATA_PASSWORD_OTHER"):  # not another source's password
        open_source(with_password(locate(bare), "other"))
    monkeypatch.setenv("PGPASSWORD" if server.scheme == "postgresql" else "MYSQL_PWD", PASSWORD)
    assert open_source(with_password(locate(bare), "other")).tables


def test_the_drivers_own_files_and_sockets(server, shop, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    (tmp_path / ".pgpass").write_text(f"127.0.0.1:*:*:reader:{PASSWORD}\n")
    (tmp_path / ".pgpass").chmod(0o600)
    (tmp_path / ".my.cnf").write_text(
        f"!includedir {tmp_path}/none\n[client]\nsocket = {tmp_path}/another\n[mysqldump]\nquick\n"
        f'[client]\npassword = "{PASSWORD}"  # mine\n[other]\npassword = wrong\n'
    )
    assert open_source(server.url(shop, None)).tables  # at the URL's address, and not at the file's socket
    local = {
        "postgresql": f"user=postgres&host={server.folder}&port={server.port}",
        "mariadb": f"user=root&unix_socket={server.folder}/socket",
    }
    (tmp_path / ".my.cnf").unlink()
    assert open_source(f"{server.scheme}:///{shop}?{local[server.scheme]}").tables


@pytest.mark.parametrize("ending", ["/shop1", "/shop1?colour=red", "x/shop1", "/", "/shop1?sslmode=maybe"])
def test_no_error_shows_the_password(server, ending):
    with pytest.raises(InputError) as caught:
        open_source(f"{server.scheme}://reader:hunter%zz@127.0.0.1:{server.port}{ending}")
    assert "hunter" not in f"{caught.value} {caught.value!r}"


def test_tls_is_not_given_up_in_silence(server, shop):
    assert open_source(server.url(shop) + "?sslmode=disable").tables
    with pytest.raises(DataError, match=r"SSL|TLS"):
        open_source(server.url(shop) + "?sslmode=require")


def self_signed(folder, name):
    key = ec.generate_private_key(ec.SECP256R1())
    subject, now = x509.Name.from_rfc4514_string(f"CN={name}"), datetime.now(UTC)
    valid = now - timedelta(1), now + timedelta(1)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1, *valid)
    files = folder / f"{name}.crt", folder / f"{name}.key"
    files[0].write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(Encoding.PEM))
    files[1].write_bytes(key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
    files[1].chmod(0o600)
    os.chown(files[1], folder.stat().st_uid, -1)
    return files


def test_the_servers_certificate_is_checked(server, shop):
    own, key = self_signed(server.folder, "own")
    other, _ = self_signed(server.folder, "other")
    server.stop()
    server.start(*server.tls_options(own, key))
    try:
        assert open_source(f"{server.url(shop)}?sslmode=require").tables
        assert open_source(f"{server.url(shop)}?sslmode=verify-ca&sslrootcert={own}").tables
        for settings in (f"verify-ca&sslrootcert={other}", f"verify-full&sslrootcert={own}"):
            with pytest.raises(DataError, match="certificate"):
                open_source(f"{server.url(shop)}?sslmode={settings}")
    finally:
        server.stop()
        server.start()


def test_a_column_is_kept_out(server, shop, tmp_path):
    (mapping := tmp_path / "shop.toml").write_text('format = 1\nexclude = ["people.pay", "orders"]')
    source = open_source(server.url(shop), mapping)
    assert rows(source, 'SELECT *, "pay" FROM people LIMIT 1') == [(1, "Ann", "pay")]
    for sql in ("SELECT pay FROM people", "SELECT * FROM orders", f"SELECT * FROM {shop}.orders"):
        with pytest.raises(InputError, match="no such"):
            rows(source, sql)


@pytest.mark.parametrize(
    ("scheme", "module", "extra"), [("postgres", "psycopg", "postgres"), ("mysql", "pymysql", "mysql")]
)
def test_a_missing_driver_gives_the_command(scheme, module, extra, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(InputError, match=rf"pip install 'sourcewise\[{extra}\]'"):
        open_source(f"{scheme}://reader@127.0.0.1/shop")
