"""A private MariaDB server on loopback."""

import getpass
import os
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass

import pymysql

from tests.support.needs import need


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def program(name):
    found = shutil.which(name, path=os.pathsep.join([os.environ["PATH"], "/usr/sbin"]))
    return need(found, f"{name} is not installed")


@dataclass
class Server:
    port: int

    def url(self, name, login="root"):
        return f"mysql+pymysql://{login}@127.0.0.1:{self.port}/{name}"

    def connect(self, **options):
        return pymysql.connect(host="127.0.0.1", port=self.port, user="root", autocommit=True, **options)

    def execute(self, *statements):
        """The rows of the last statement."""
        with self.connect() as connection, connection.cursor() as cursor:
            for statement in statements:
                cursor.execute(statement)
            return cursor.fetchall()


@contextmanager
def running_server():
    installer, daemon = program("mariadb-install-db"), program("mariadbd")
    # A short path, since a socket's may not exceed 107 characters.
    with tempfile.TemporaryDirectory(prefix="fpeam-db-", dir="/tmp") as folder:
        common = [
            "--no-defaults",
            f"--datadir={folder}/data",
            f"--user={getpass.getuser()}",
            f"--tmpdir={folder}",
        ]
        install = [installer, *common, "--auth-root-authentication-method=normal", "--skip-test-db"]
        subprocess.run(install, check=True, capture_output=True)
        server = Server(free_port())
        place = [f"--port={server.port}", "--bind-address=127.0.0.1", f"--socket={folder}/socket"]
        quick = ["--innodb-flush-log-at-trx-commit=0", "--debug-no-sync", "--innodb-file-per-table=0"]
        process = subprocess.Popen([daemon, *common, *place, *quick], stderr=subprocess.DEVNULL)
        try:
            _wait_for(server, process)
            yield server
        finally:
            process.kill()
            process.wait()


def _wait_for(server, process):
    deadline = time.monotonic() + 60
    while True:
        try:
            server.connect().close()
            return
        except pymysql.OperationalError:
            if process.poll() is not None or time.monotonic() > deadline:
                raise
            time.sleep(0.1)
