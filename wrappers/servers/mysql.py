"""MariaDB and MySQL, through PyMySQL."""

from __future__ import annotations

import os
import ssl
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from ...config.errors import DataError, InputError
from ...config.location import DataUrl
from ..engines.dialects import DIALECTS, quoted_name
from ..engines.engine import Fetch, StoredColumn, StoredTable, TextForm
from ..source import Source
from ..tables.source import TableSource
from .database import ServerDatabase, server_version
from .driver import BATCH_ROWS, CONNECT_SECONDS, Fault, ServerDriver, ServerTable, import_driver
from .option_file import client_options

_SETTINGS = (
    "SET SESSION sql_mode = 'ANSI_QUOTES,NO_BACKSLASH_ESCAPES', time_zone = '+00:00', "
    "sql_select_limit = 18446744073709551615, "
    # By default only the first 1,024 bytes of a text count in sorting and grouping.
    "max_sort_length = 262144, sort_buffer_size = 16777216",
    "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY",  # unlike START, it refuses TRUNCATE
)
# The cache looks up a subquery's result by the outer column's own collation.
# Without hash joins, which level 4 allows, a join on a column without an index compares all pairs of rows.
_MARIADB_SETTINGS = ("SET SESSION optimizer_switch = 'subquery_cache=off', join_cache_level = 4",)
_TABLES = (
    "SELECT table_name, table_type, table_rows FROM information_schema.tables WHERE table_schema = database()"
)
_COLUMNS = """
SELECT table_name, column_name, data_type, column_type, numeric_precision, numeric_scale
FROM information_schema.columns WHERE table_schema = database() AND privileges LIKE '%select%'
ORDER BY ordinal_position"""
_KEYS = """
SELECT table_name, column_name, constraint_name, referenced_table_schema, referenced_table_name
FROM information_schema.key_column_usage WHERE table_schema = database()"""
_STOPPED_ERRORS = (1317, 1969, 3024)
_CONNECTION_ERRORS = (0, 1053, 1927, 2002, 2003, 2006, 2013, 2055, 4031)
_DOUBLE = "CAST({} AS DOUBLE)"
_FORMS: dict[str, TextForm] = {"date": "date", "uuid": "uuid", "char": "caseless", "varchar": "caseless"}
_SAMPLED_RANGES = 20
_SYNONYMS = {"sslmode": "ssl_mode", "sslrootcert": "ssl_ca", "sslcert": "ssl_cert", "sslkey": "ssl_key"}
_PARAMETERS: tuple[str, ...] = (
    "ssl_mode",
    "ssl_ca",
    "ssl_cert",
    "ssl_key",
    "ssl",
    "ssl_verify_cert",
    "ssl_verify_identity",
)
_PARAMETERS += ("unix_socket", "user", "connect_timeout", "charset")
_MODES = {
    "disable": "disabled",
    "prefer": "preferred",
    "require": "required",
    "verify_full": "verify_identity",
}


def open_data(url: DataUrl, mapping: Path | None) -> Source:
    return TableSource(url, mapping, lambda _: ServerDatabase(MysqlDriver(url), "mysql"))


def version(url: DataUrl) -> str:
    return server_version(MysqlDriver(url))


class MysqlDriver(ServerDriver):
    dialect = "mariadb"  # until the server has said what it is

    def __init__(self, url: DataUrl) -> None:
        self._pymysql = import_driver("pymysql", "mysql")
        self.errors = (self._pymysql.Error, OSError)
        super().__init__(url)
        named = ((name.lower().replace("-", "_"), value) for name, value in self.parameters.items())
        given = {_SYNONYMS.get(name, name): value for name, value in named}
        if unknown := sorted(given.keys() - set(_PARAMETERS)):
            cause = f"the URL has the unknown parameter {unknown[0]!r}; known are {', '.join(_PARAMETERS)}"
            raise InputError(cause, str(url))
        try:
            parts = urlsplit(self.address)
            seconds = int(given.get("connect_timeout", CONNECT_SECONDS))
            self._options = {
                "host": parts.hostname,
                "port": parts.port or 0,
                "user": given.get("user") or unquote(parts.username or "") or None,
                "database": url.name,
                "unix_socket": given.get("unix_socket"),
                "connect_timeout": max(seconds, 1),
                "read_timeout": max(seconds, 1),
            }
            self._tls = _tls(given, url.key_password)
        except (ValueError, OSError) as error:
            raise InputError(f"the URL cannot be used: {error}", str(url)) from None

    def connect(self) -> Any:
        connection = self._plain_connection()
        is_mariadb = "mariadb" in connection.get_server_info().lower()
        self.dialect = "mariadb" if is_mariadb else "mysql"
        with connection.cursor() as cursor:
            for setting in _SETTINGS + _MARIADB_SETTINGS * is_mariadb:
                cursor.execute(setting)
            cursor.execute("SHOW SESSION STATUS LIKE 'Ssl_cipher'")
            if "ssl" in self._tls and not cursor.fetchone()[1]:  # older releases of PyMySQL go on without
                connection.close()
                raise DataError("the URL asks for TLS, which the server does not offer", str(self.url))
        connection._read_timeout = None  # it was for the login only; PyMySQL has no public way to lift it
        return connection

    def _plain_connection(self) -> Any:
        password = self.password() or os.environ.get("MYSQL_PWD")
        options = dict(self._options)
        if not password:
            own = client_options(Path("~/.my.cnf").expanduser())
            password, options["user"] = own.get("password", ""), options["user"] or own.get("user")
            if options["host"] in (None, "localhost") and not options["port"]:
                options["unix_socket"] = options["unix_socket"] or own.get("socket")
        return self._pymysql.connect(**options, **self._tls, password=password.encode(), charset="utf8mb4")

    def begin(self, connection: Any) -> None:
        connection.query("START TRANSACTION READ ONLY")

    def stream(self, connection: Any, sql: str, seconds: float) -> Iterator[Any]:
        if self.dialect == "mariadb":
            connection.query(f"SET SESSION max_statement_time = {seconds:.3f}")
        else:
            connection.query(f"SET SESSION max_execution_time = {int(seconds * 1000) + 1}")
        cursor = connection.cursor(self._pymysql.cursors.SSCursor)
        try:
            cursor.execute(sql)
            while batch := cursor.fetchmany(BATCH_ROWS):
                yield batch
        except GeneratorExit:
            with suppress(*self.errors):
                cursor.close()  # reads what was sent before the statement was stopped
            raise

    def cancel(self, connection: Any) -> None:
        with closing(self._plain_connection()) as other:
            other.query(f"KILL QUERY {int(connection.thread_id())}")

    def descriptor(self, connection: Any) -> int:
        return int(connection._sock.fileno()) if connection.open else -1

    def fault(self, error: Exception) -> tuple[Fault, str]:
        code, cause = error.args[0] if error.args else 0, str(error.args[-1]) if error.args else ""
        if code in _STOPPED_ERRORS:
            return "stopped", cause
        is_lost = code in _CONNECTION_ERRORS or isinstance(error, OSError)
        return "connection" if is_lost else "statement", cause or "the connection is lost"

    def catalogue(self, fetch: Fetch) -> list[ServerTable]:
        def listed(sql: str) -> list[Any]:
            with fetch(sql) as rows:
                return list(rows)

        columns, keys = defaultdict(list), defaultdict(list)
        references: dict[str, dict[str, tuple[str, str]]] = defaultdict(dict)
        for table, *description in listed(_COLUMNS):
            columns[table].append(self._column(*description))
        for table, column, constraint, schema, target in listed(_KEYS):
            if constraint == "PRIMARY":
                keys[table].append(column)
            elif target:
                references[table][column] = schema, target
        tables = []
        for name, kind, rows in sorted(listed(_TABLES), key=lambda row: row[0]):
            whole = [[c.name] for c in columns[name] if c.type == "integer" or c.scale == 0]
            position = keys[name][0] if keys[name] in whole else ""
            stored = StoredTable(name, quoted_name(name), tuple(columns[name]), rows, position)
            if columns[name] and kind != "SEQUENCE":
                is_view = kind == "VIEW"
                tables.append(ServerTable(self.url.name, True, is_view, stored, references[name], is_view))
        return tables

    def _column(
        self, name: str, kind: str, declared: str, digits: int | None, scale: int | None
    ) -> StoredColumn:
        text = DIALECTS[self.dialect].templates["text"]
        number = "({} + 0)" if "zerofill" in declared else "{}"  # else its text has the zeros
        if kind == "bigint" and "unsigned" in declared:
            return StoredColumn(name, "decimal", number, 0)
        if kind in ("tinyint", "smallint", "mediumint", "int", "bigint"):
            return StoredColumn(name, "integer", number)
        if kind == "bit" and digits == 64:
            return StoredColumn(name, "decimal", "CAST({} AS UNSIGNED)", 0)
        if kind in ("year", "bit") or (kind == "decimal" and scale == 0 and (digits or 0) <= 18):
            return StoredColumn(name, "integer", "CAST({} AS SIGNED)")
        if kind == "decimal":
            return StoredColumn(name, "decimal", scale=scale)
        if kind in ("double", "float"):
            return StoredColumn(name, "real", _DOUBLE if kind == "double" else _shortest_float())
        if kind.endswith(("blob", "binary")):
            return StoredColumn(name, "blob")
        if kind in ("datetime", "timestamp", "time"):
            value = "CAST({} AS CHAR)"
            if "(" in declared and "(0)" not in declared:
                value = f"trim(TRAILING '.' FROM trim(TRAILING '0' FROM {value}))"
            if kind == "timestamp":
                value = f"concat({value}, CASE WHEN {value} LIKE '0000%' THEN '' ELSE '+00:00' END)"
                return StoredColumn(name, "text", text.format(value), form="zoned")
            return StoredColumn(
                name, "text", text.format(value), form="timestamp" if kind == "datetime" else None
            )
        if kind.endswith(("geometry", "point", "linestring", "polygon", "collection")):
            return StoredColumn(name, "text", text.format("ST_AsText({})"))
        return StoredColumn(name, "text", text, form=_FORMS.get(kind))

    def sampling(self, table: StoredTable, size: int, fetch: Fetch) -> list[str]:
        """There is no TABLESAMPLE, but runs of the primary key are cheap to read."""
        key = f"t.{quoted_name(table.position)}"
        if table.position:
            with fetch(f"SELECT min({key}), max({key}) FROM {table.relation} AS t") as rows:
                ends: list[Any] = list(rows)
            if (low := ends[0][0]) is not None:
                step = (int(ends[0][1]) - int(low)) // _SAMPLED_RANGES + 1
                starts = (int(low) + part * step for part in range(_SAMPLED_RANGES))
                each = size // _SAMPLED_RANGES + 1
                return [
                    f"WHERE {key} >= {at} AND {key} < {at + step} ORDER BY {key} LIMIT {each}"
                    for at in starts
                ]
        return [f"WHERE rand(1) < {max(size / (table.rows or size), 0.01):.6f} LIMIT {size}"]


def _shortest_float() -> str:
    """A FLOAT with the fewest digits that tell it from others, so 0.1 stays 0.1. Its text has only six."""
    magnitude = f"floor(log10(abs({_DOUBLE})))"
    *shorter, longest = [
        _DOUBLE.format("CAST({} AS CHAR)"),
        *(f"round({_DOUBLE}, {digits - 1} - {magnitude})" for digits in (7, 8, 9)),
    ]
    tries = " ".join(f"WHEN CAST({each} AS FLOAT) = {_DOUBLE} THEN {each}" for each in shorter)
    return _DOUBLE.format(f"CASE {tries} ELSE {longest} END")


def _tls(given: dict[str, str], key_password: str | None) -> dict[str, Any]:
    """PyMySQL's arguments for the URL's TLS settings."""

    def is_on(name: str) -> bool:
        if (value := given.get(name, "false").lower()) not in ("true", "1", "yes", "false", "0", "no"):
            raise ValueError(f"{name} is true or false")
        return value in ("true", "1", "yes")

    mode = "required" if is_on("ssl") or "ssl_cert" in given else "preferred"
    mode = "verify_ca" if is_on("ssl_verify_cert") or "ssl_ca" in given else mode
    mode = "verify_identity" if is_on("ssl_verify_identity") else mode
    mode = given.get("ssl_mode", mode).lower().replace("-", "_")
    mode = _MODES.get(mode, mode)
    if mode not in (*_MODES.values(), "verify_ca"):
        raise ValueError("ssl_mode is disabled, preferred, required, verify_ca or verify_identity")
    if mode in ("disabled", "preferred"):
        return {"ssl_disabled": True} if mode == "disabled" else {}
    context = ssl.create_default_context(cafile=given.get("ssl_ca"))
    context.check_hostname = mode == "verify_identity"
    if mode == "required" and "ssl_ca" not in given:
        context.verify_mode = ssl.CERT_NONE
    if "ssl_cert" in given:
        context.load_cert_chain(given["ssl_cert"], given.get("ssl_key"), key_password or "")
    return {"ssl": context}
