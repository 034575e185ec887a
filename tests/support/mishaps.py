"""Calls the product in a process of its own, and does it harm at a chosen step."""

import multiprocessing
import os
import sys

import sqlalchemy as sa

import fpeam_sql
from fpeam_sql._warehouse.duckdb_backend import DuckDbBackend

_context = multiprocessing.get_context("forkserver" if os.name == "posix" else "spawn")
_context.set_forkserver_preload(["fpeam_sql._api.inventory", "fpeam_sql._warehouse.server_backend", "alembic.command"])


def die():
    """As a kill does, with no clean-up."""
    os._exit(9)


def drop_connections(server):
    for (thread,) in server.execute("SELECT id FROM information_schema.processlist WHERE db IS NOT NULL"):
        server.execute(f"KILL {thread}")


def limit_files(size):
    """Writing past this size fails as it does on a full disk."""
    import resource

    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def _child(pipe, function, arguments, keywords, at, harm):
    steps = []

    def step(name):
        if len(steps) == at:
            harm()
        steps.append(name)

    # A step is a statement, a commit, or the moving of a file into place.
    sa.event.listen(sa.Engine, "before_cursor_execute", lambda *_: step("statement"))
    sa.event.listen(sa.Engine, "commit", lambda *_: step("commit"))
    sys.addaudithook(lambda event, _: event in ("os.rename", "os.link") and step("move"))
    run, commit = DuckDbBackend._run, DuckDbBackend._commit
    DuckDbBackend._run = lambda self, sql, parameters: step("statement") or run(self, sql, parameters)
    DuckDbBackend._commit = lambda self: step("commit") or commit(self)
    step("start")
    try:
        getattr(fpeam_sql, function)(*arguments, **keywords)
    except Exception as error:
        pipe.send(f"{type(error).__name__}: {error}")
    else:
        pipe.send(steps)


def attempt(function, *arguments, at=None, harm=die, **keywords):
    """The steps that a function of the API took, or its error as text, or None if it died."""
    ours, theirs = _context.Pipe(duplex=False)
    process = _context.Process(target=_child, args=(theirs, function, arguments, keywords, at, harm))
    process.start()
    theirs.close()
    try:
        return ours.recv()
    except EOFError:
        return None
    finally:
        process.join()
