"""PostgreSQL and MariaDB on loopback, in a throwaway folder; and the same tables in every engine."""

import atexit
import os
import shutil
import signal
import socket
import sqlite3
import subprocess
import tempfile
import time
from contextlib import closing, contextmanager
from functools import cache
from importlib.util import find_spec
from itertools import count
from pathlib import Path

from sourcewise.profiles.schema import Column, Table
from sourcewise.wrappers.engines.duck import DuckDatabase

USER, PASSWORD = "reader", "s3cret-pw"  # the account may write, so that the tests of reading mean something
_numbers = count(1)


class ServerMissing(Exception):
    pass


class DatabaseServer:
    def __init__(self):
        if not find_spec(self.module) or not (programs := self.find_programs()):
            raise ServerMissing(f"{self.scheme} or {self.module} is not installed")
        self.programs, self.process = programs, None
        self.folder = Path(tempfile.mkdtemp(prefix="sourcewise-database-"))
        self.as_user = {"user": self.system_user} if os.geteuid() == 0 else {}  # neither runs as root
        if self.as_user:
            shutil.chown(self.folder, self.system_user)
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]
        atexit.register(self.remove)
        subprocess.run(self.setup_command(), check=True, capture_output=True, cwd=self.folder, **self.as_user)
        self.start()
        self.run(None, *self.account)

    def start(self, *options):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.process = subprocess.Popen([*self.command(), *options], cwd=self.folder, **quiet, **self.as_user)
        give_up = time.monotonic() + 120
        while True:
            try:
                return self.connect(None).close()
            except Exception:
                if self.process.poll() is not None or time.monotonic() > give_up:
                    raise
                time.sleep(0.1)

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait()

    def remove(self):
        self.stop()
        shutil.rmtree(self.folder, ignore_errors=True)

    def run(self, database, *statements):
        """As the administrator. Returns the rows of the last statement."""
        with closing(self.connect(database)) as connection, connection.cursor() as cursor:
            for statement in statements:
                cursor.execute(statement)
            return [tuple(row) for row in cursor.fetchall()] if cursor.description else []

    def new_database(self, *statements):
        name = f"shop{next(_numbers)}"
        self.run(None, f"CREATE DATABASE {name}")
        self.run(name, "SELECT 1", *statements)
        return name

    def url(self, database, password=PASSWORD):
        return f"{self.scheme}://{USER}{f':{password}' if password else ''}@127.0.0.1:{self.port}/{database}"


class Postgres(DatabaseServer):
    scheme, module, system_user, stop_signal = "postgresql", "psycopg", "postgres", signal.SIGINT
    account = (f"CREATE ROLE {USER} LOGIN SUPERUSER PASSWORD '{PASSWORD}'",)
    running = f"SELECT query FROM pg_stat_activity WHERE usename = '{USER}' AND state = 'active'"

    def find_programs(self):
        found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
        return found and Path(found).resolve().parent

    def setup_command(self):
        options = "-D data -U postgres -E UTF8 --locale=C.UTF-8 --no-sync --auth-host=scram-sha-256"
        return [self.programs / "initdb", *options.split(), "--auth-local=trust"]

    def command(self):
        options = f"-D data -F -h 127.0.0.1 -p {self.port}"
        return [self.programs / "postgres", *options.split(), "-k", self.folder]

    def tls_options(self, certificate, key):
        return ["-l", f"--ssl-cert-file={certificate}", f"--ssl-key-file={key}"]

    def connect(self, database):
        import psycopg

        options = {"host": str(self.folder), "port": self.port, "user": "postgres", "autocommit": True}
        return psycopg.connect(dbname=database or "postgres", **options)

    def insert(self, database, table, rows):
        with (
            self.connect(database) as connection,
            connection.cursor().copy(f'COPY "{table}" FROM STDIN') as copy,
        ):
            for row in rows:
                copy.write_row(row)


class Mariadb(DatabaseServer):
    scheme, module, system_user, stop_signal = "mariadb", "pymysql", "nobody", signal.SIGTERM
    account = (f"GRANT ALL ON *.* TO {USER}@'127.0.0.1' IDENTIFIED BY '{PASSWORD}'",)
    running = f"SELECT info FROM information_schema.processlist WHERE user = '{USER}' AND command = 'Query'"

    def find_programs(self):
        path = f"{os.environ.get('PATH', '')}:/usr/sbin"
        found = [shutil.which(name, path=path) for name in ("mariadb-install-db", "mariadbd")]
        return all(found) and found

    def options(self):
        return ["--no-defaults", f"--datadir={self.folder}/data", "--innodb-log-file-size=16M"]

    def setup_command(self):
        return [
            self.programs[0],
            *self.options(),
            "--auth-root-authentication-method=normal",
            "--skip-test-db",
        ]

    def command(self):
        options = (
            f"--bind-address=127.0.0.1 --port={self.port} --skip-name-resolve --character-set-server=utf8mb4"
        )
        fast = "--innodb-flush-log-at-trx-commit=0"
        return [self.programs[1], *self.options(), *options.split(), fast, f"--socket={self.folder}/socket"]

    def tls_options(self, certificate, key):
        return [f"--ssl-cert={certificate}", f"--ssl-key={key}"]

    def connect(self, database):
        import pymysql

        options = {"unix_socket": f"{self.folder}/socket", "user": "root", "sql_mode": "ANSI_QUOTES"}
        return pymysql.connect(database=database, autocommit=True, ssl_disabled=True, **options)

    def insert(self, database, table, rows):
        with self.connect(database) as connection, connection.cursor() as cursor:
            if rows := list(rows):
                cursor.executemany(f'INSERT INTO "{table}" VALUES ({", ".join(["%s"] * len(rows[0]))})', rows)


SERVERS = {"postgresql": Postgres, "mariadb": Mariadb}


@cache
def running_server(name):
    """One for the whole process, which ends it."""
    return SERVERS[name]()


def server_or_skip(name):
    import pytest

    try:
        return running_server(name)
    except ServerMissing as reason:
        pytest.skip(str(reason))


class ScriptedDuck(DuckDatabase):
    """Tables that DuckDB's own statements make."""

    format, root = "csv", "database"

    def __init__(self, *statements):
        from sourcewise.wrappers.engines.duck import open_duckdb

        self.statements, self.notes = statements, []
        with closing(open_duckdb()) as connection:
            self.create(connection)
            self.tables = tuple(
                Table(name, tuple(Column(c, c) for c in connection.table(f'"{name}"').columns), 0, None)
                for (name,) in connection.execute("SHOW TABLES").fetchall()
            )

    def create(self, connection):
        for statement in self.statements:
            connection.execute(statement)


def literal(value):
    if isinstance(value, str):
        return "'" + value.replace("'", "''") + "'"
    return "NULL" if value is None else f"'{value!r}'" if isinstance(value, float) else str(value)


def load(engine, tables):
    """A `Database` that sends its engine all it can. Each table is its columns in SQL, and its rows."""
    from sourcewise.wrappers import open_source

    creating = [f'CREATE TABLE "{name}" ({columns})' for name, (columns, _) in tables.items()]
    if engine == "duckdb":
        values = {
            name: [f"({', '.join(map(literal, row))})" for row in rows] for name, (_, rows) in tables.items()
        }
        filling = (f'INSERT INTO "{name}" VALUES {", ".join(rows)}' for name, rows in values.items() if rows)
        database = ScriptedDuck(*creating, *filling)
    else:
        server = server_or_skip(engine)
        name = server.new_database(*creating)
        for table, (_, rows) in tables.items():
            server.insert(name, table, rows)
        database = open_source(server.url(name)).database
    database.small_rows = -1
    return database


@contextmanager
def in_sqlite(tables):
    with closing(sqlite3.connect(":memory:")) as connection:
        for name, (columns, rows) in tables.items():
            connection.execute(f'CREATE TABLE "{name}" ({columns})')
            for row in rows:
                connection.execute(f'INSERT INTO "{name}" VALUES ({", ".join("?" * len(row))})', row)
        yield connection
