"""How an agent reaches its server, and where its password comes from."""

from __future__ import annotations

import hmac
import os
import re
import ssl
import zlib
from dataclasses import dataclass, field
from pathlib import Path

from .errors import InputError
from .society import XMPP_PORT, ServerSettings, Society, split_address
from .state import StateFolder, read_secret

LOOPBACK = "127.0.0.1"


@dataclass(frozen=True)
class Login:
    """An account, and the nodes of its server, to be tried in turn."""

    jid: str
    password: str = field(repr=False)
    addresses: tuple[tuple[str, int], ...] = ((LOOPBACK, XMPP_PORT),)
    verify: bool = True
    ca_file: Path | None = None
    create_account: bool = False


def login_for(account: str, society: Society, state: StateFolder, port: int | None = None) -> Login:
    """The login of one of the society's own accounts. `port` is the embedded server's, if it is known."""
    server = society.server
    if server is None:
        port = port or ((running := state.running()) and running.port) or XMPP_PORT
        return Login(account, derived_password(state.secret(), account), ((LOOPBACK, port),), verify=False)
    if server.ca_file:
        _check_certificates(server.ca_file)
    nodes = tuple(map(split_address, server.addresses or (account.partition("@")[2],)))
    # Agents spread over a cluster's nodes, and no two selectors share one if they need not.
    selectors = society.selector_accounts
    first = (selectors.index(account) if account in selectors else zlib.crc32(account.encode())) % len(nodes)
    return Login(
        account,
        _password(account, server, state),
        nodes[first:] + nodes[:first],
        ca_file=server.ca_file,
        create_account=server.create_accounts,
    )


def derived_password(secret: str, account: str) -> str:
    """A password that needs no storing, and tells nothing about any other account's."""
    return hmac.new(secret.encode(), account.encode(), "sha256").hexdigest()


def _password(account: str, server: ServerSettings, state: StateFolder) -> str:
    user = account.partition("@")[0]
    variable = "SOURCEWISE_PASSWORD_" + re.sub(r"[^A-Z0-9]", "_", user.upper())
    file = (server.passwords or state.passwords) / user
    if password := os.environ.get(variable):
        return password
    if file.exists():
        return read_secret(file)
    if password := os.environ.get("SOURCEWISE_PASSWORD"):
        return password
    if server.create_accounts:
        return derived_password(state.secret(), account)
    raise InputError(f"no password for {account}: set {variable}, or write it to {file} with mode 600")


def _check_certificates(file: Path) -> None:
    try:
        ssl.create_default_context(cafile=file)
    except ssl.SSLError:
        raise InputError("the file holds no certificate in PEM form", str(file)) from None
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", str(file)) from None
