"""Real XMPP servers for tests: each in its own process, on loopback, with throwaway configuration.

Prosody and ejabberd run the files in deploy/, with only the places, ports and registration changed.
"""

import asyncio
import contextlib
import os
import secrets
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from sourcewise.config.login import Login, derived_password
from sourcewise.config.society import Society
from sourcewise.config.state import StateFolder
from tests.support.processes import accepts, free_port, kill_family, wait_for

ROOT = Path(__file__).parents[2]
DOMAIN = "localhost"


class Server:
    """A server process that can be killed, and started again on the same port."""

    domain = DOMAIN

    def __init__(self, folder):
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder
        self.port = free_port()
        self.env = dict(os.environ)
        self.command = []
        self.process = None

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.kill()
            raise
        return self

    def __exit__(self, *_):
        self.kill()

    def start(self):
        with (self.folder / "output.log").open("ab") as log:
            self.process = subprocess.Popen(
                self.command, cwd=self.folder, env=self.env, stdin=subprocess.DEVNULL, stdout=log, stderr=log
            )
        wait_for(lambda: self.process.poll() is not None or self.is_ready(), "the server to start")
        assert self.process.poll() is None, self.output()

    def is_ready(self):
        return accepts(self.port)

    def kill(self):
        if self.process:
            kill_family(self.process)

    def output(self):
        return "".join(log.read_text(errors="replace") for log in sorted(self.folder.glob("*.log")))


class EmbeddedServer(Server):
    def __init__(self, folder):
        super().__init__(folder)
        self.state = StateFolder.open(folder / "state")
        self.command = [sys.executable, "-m", __name__, str(self.state.path), str(self.port)]
        self.env["PYTHONPATH"] = str(ROOT)

    def login(self, user):
        return embedded_login(user, self.state, self.port)


def embedded_login(user, state, port):
    """Logs in to one of the society's own accounts, or makes a guest's."""
    account = f"{user}@{DOMAIN}"
    password = derived_password(state.secret(), account)
    return Login(account, password, (("127.0.0.1", port),), verify=False, create_account=True)


class _RealServer(Server):
    def __init__(self, folder, certified_by=None):
        super().__init__(folder)
        self.ca_file, self.key_file = (
            (certified_by.ca_file, certified_by.key_file) if certified_by else make_certificate(folder)
        )

    def login(self, user):
        addresses = (("127.0.0.1", self.port),)
        return Login(
            f"{user}@{DOMAIN}", f"{user}-secret", addresses, ca_file=self.ca_file, create_account=True
        )

    def table(self, *other_nodes):
        """The [server] table of a society on this server."""
        addresses = [f"127.0.0.1:{node.port}" for node in (self, *other_nodes)]
        return (
            f"[server]\ndomain = '{DOMAIN}'\naddresses = {addresses}\n"
            f"ca_file = '{self.ca_file}'\ncreate_accounts = true\n"
        )

    def configure(self, name, changes):
        text = (ROOT / "deploy" / name).read_text()
        for old, new in {**changes, "5222": str(self.port), "example.org": DOMAIN}.items():
            assert old in text, f"deploy/{name} no longer says {old}"
            # The port is looked for with its space, so that one in a folder's name is left alone.
            text = text.replace(f" {old}", f" {new}") if old == "5222" else text.replace(old, new)
        (self.folder / name).write_text(text)
        return str(self.folder / name)


class Prosody(_RealServer):
    def __init__(self, folder, throttled=False):
        super().__init__(folder)
        changes = {
            "/etc/prosody/certs/example.org.crt": str(self.ca_file),
            "/etc/prosody/certs/example.org.key": str(self.key_file),
            "/var/lib/prosody": str(folder),
            "/run/prosody": str(folder),
            "/var/log/prosody": str(folder),
            "allow_registration = false": "allow_registration = true\nrun_as_root = true",
        }
        if throttled:  # as Debian ships it
            changes["modules_enabled = {"] = (
                'limits = { c2s = { rate = "10kb/s" } }\nmodules_enabled = { "limits",'
            )
        self.command = ["prosody", "-F", "--config", self.configure("prosody.cfg.lua", changes)]


class Ejabberd(_RealServer):
    """Started as ejabberdctl would, which itself serves only root and the user `ejabberd`."""

    def __init__(self, folder, mapper, first_node=None, throttled=False):
        super().__init__(folder, certified_by=first_node)
        changes = {
            "/etc/ejabberd/example.org.crt": str(self.ca_file),
            "/etc/ejabberd/example.org.key": str(self.key_file),
            "access: none\n": "access: all\n",
            "s2s_access: all": "s2s_access: none",
        }
        if throttled:  # as Debian ships it
            changes["shaper: none"] = "shaper: c2s_shaper\nshaper: {normal: {rate: 3000, burst_size: 20000}}"
            changes["shaper_rules:"] = "shaper_rules:\n  c2s_shaper: normal"
        self.node = f"node{self.port}@localhost"
        self.env |= mapper.env | {
            "EJABBERD_CONFIG_PATH": self.configure("ejabberd.yml", changes),
            "EJABBERD_LOG_PATH": str(folder / "ejabberd.log"),
            "ERL_LIBS": str(_ejabberd_libraries()),
        }
        self.command = [*self._erlang(self.node), "-mnesia", "dir", f'"{folder / "spool"}"', "-s", "ejabberd"]

    def is_ready(self):
        # It listens well before it accepts.
        with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", self.port), 1) as link:
            link.sendall(b"</>")
            return bool(link.recv(1))
        return False

    def control(self, *arguments):
        """What `ejabberdctl` prints for these arguments."""
        command = [*self._erlang(f"ctl{self.port}@localhost"), "-hidden", "-s", "ejabberd_ctl", "-extra"]
        done = subprocess.run(
            [*command, self.node, *arguments], env=self.env, cwd=self.folder, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    @staticmethod
    def _erlang(node):
        loopback = ["-kernel", "inet_dist_use_interface", "{127,0,0,1}"]
        no_spinning = ["+sbwt", "none", "+sbwtdcpu", "none", "+sbwtdio", "none"]
        return ["erl", "-sname", node, "-noinput", "-start_epmd", "false", *loopback, *no_spinning]


class _PortMapper(Server):
    """Erlang's epmd, with a port and a cookie that no other node on this machine has."""

    def __init__(self, folder):
        super().__init__(folder)
        cookie = folder / ".erlang.cookie"
        cookie.touch(mode=0o600)
        cookie.write_text(secrets.token_hex(16))
        self.env |= {"ERL_EPMD_PORT": str(self.port), "ERL_EPMD_ADDRESS": "127.0.0.1", "HOME": str(folder)}
        self.command = ["epmd"]


def embedded_server(folder):
    return EmbeddedServer(folder / "embedded")


def prosody(folder, throttled=False):
    if not shutil.which("prosody"):
        pytest.skip("Prosody is not installed")
    return Prosody(folder / "prosody", throttled)


@contextlib.contextmanager
def ejabberd(folder, throttled=False):
    with ejabberd_cluster(folder, nodes=1, throttled=throttled) as (node,):
        yield node


@contextlib.contextmanager
def ejabberd_cluster(folder, nodes=2, throttled=False):
    if not (_ejabberd_libraries() and shutil.which("erl") and shutil.which("epmd")):
        pytest.skip("ejabberd is not installed")
    with contextlib.ExitStack() as stack:
        mapper = stack.enter_context(_PortMapper(folder / "epmd"))
        cluster = [stack.enter_context(Ejabberd(folder / "node-1", mapper, throttled=throttled))]
        for number in range(2, nodes + 1):
            node = stack.enter_context(Ejabberd(folder / f"node-{number}", mapper, cluster[0], throttled))
            node.control("--no-timeout", "join_cluster", cluster[0].node)
            wait_for(node.is_ready, "the node to return from joining")
            cluster.append(node)
        yield cluster


def make_certificate(folder, domain=DOMAIN):
    """The files of a new certificate, which is its own authority, and of its key."""
    from sourcewise.agents.server.certificate import self_signed

    files = folder / f"{domain}.crt", folder / f"{domain}.key"
    for file, content in zip(files, self_signed(domain), strict=True):
        file.write_bytes(content)
    return files


def _ejabberd_libraries():
    return next((found.parents[2] for found in Path("/usr/lib").glob("*/ejabberd-*/ebin/ejabberd.app")), None)


async def _serve(state, port):
    from sourcewise.agents.server.serve import start_server

    server = await start_server(socket.create_server(("127.0.0.1", port)), state, Society().owns)
    await server.serve_forever()


if __name__ == "__main__":
    asyncio.run(_serve(StateFolder.open(Path(sys.argv[1])), int(sys.argv[2])))
