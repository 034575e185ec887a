"""Keeps a warehouse's tables at the newest migration, and its views and steps true to the files in sql/."""

import pandas as pd

from fpeam_sql._support import bundled
from fpeam_sql._support.errors import FpeamError
from fpeam_sql._support.progress import step
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.backend import Backend
from fpeam_sql._warehouse.workspace import Workspace


def revisions() -> list[str]:
    """Oldest first. Read from file names, so that a current warehouse opens without importing Alembic."""
    return sorted(path.name.partition("_")[0] for path in (bundled.MIGRATIONS / "versions").glob("[0-9]*.py"))


def _tables_are_current(backend: Backend, objects: dict[str, str]) -> bool:
    if "model.alembic_version" not in objects:
        return False
    revision: str | None = backend.execute("SELECT version_num FROM model.alembic_version").scalar()
    if revision is not None and revision not in revisions():
        raise FpeamError(
            f"{backend.label} was written by a newer release of fpeam-sql (format {revision}), and was left "
            "as it is. Upgrade fpeam-sql, or pass --db another warehouse."
        )
    return revision == revisions()[-1]


def _installed_views(backend: Backend) -> dict[str, str]:
    return {row[0]: row[1] for row in backend.execute("SELECT view_name, sha256 FROM model.installed_view")}


def _wanted_views() -> dict[str, str]:
    return {name: view.sha256 for name, view in catalog.views().items()}


def digest() -> str:
    """Changes whenever a migration, a view or a declared table does."""
    return bundled.digest(bundled.MIGRATIONS, bundled.SQL, bundled.PACKAGE / "_ingest" / "tables")


def is_current(backend: Backend) -> bool:
    objects = backend.objects()
    return (
        _tables_are_current(backend, objects)
        and _installed_views(backend) == _wanted_views()
        and all({view.installed_as, f"model.{view.name}"} <= objects.keys() for view in catalog.views().values())
    )


def migrate(backend: Backend, revision: str = "head") -> None:
    from alembic import command
    from alembic.config import Config

    backend.create_schemas()
    with backend.for_alembic() as connection:
        config = Config(attributes={"backend": backend, "connection": connection})
        config.set_main_option("script_location", str(bundled.MIGRATIONS).replace("%", "%%"))
        command.upgrade(config, revision)


def _record_views(backend: Backend, digests: dict[str, str]) -> None:
    backend.execute("DELETE FROM model.installed_view")
    backend.insert("model.installed_view", pd.DataFrame(digests.items(), columns=["view_name", "sha256"]))


def _install_views(backend: Backend) -> None:
    objects, installed = backend.objects(), _installed_views(backend)
    for name in _wanted_views().keys() - installed.keys():
        if objects.get(f"model.{name}") == "TABLE":
            raise FpeamError(f"{backend.label}: your table model.{name} has a name that this release needs. Rename it.")
    names = installed | _wanted_views()
    # Without digests at first: a server commits each view, and an interrupted install must not look finished.
    _record_views(backend, dict.fromkeys(names, ""))
    for name in objects.keys() & {f"model.{name}{ending}" for name in names for ending in ("", "_definition")}:
        backend.execute(f"DROP {objects[name]} {name}")
    for view in catalog.views().values():
        backend.execute(f"CREATE VIEW {view.installed_as} AS\n{view.select}")
        if view.is_step:
            index = view.listed("Index")
            backend.create_step(f"model.{view.name}", view.installed_as, [view.grain, *([index] if index else [])])
        if view.is_published:
            backend.execute(f"CREATE OR REPLACE VIEW results.{view.name} AS\n{view.select}")


def _rebuild_steps(backend: Backend, scenario: str, *, is_as_loaded: bool) -> None:
    """Results stay as they are. Where the run's inputs are gone or will not do, only their totals are rebuilt."""
    steps = {table for table, view in catalog.stored().items() if view.is_step}
    totals = {table for table in steps if {name.partition(".")[0] for name in catalog.reads(table)} == {"results"}}
    workspace = Workspace(backend, scenario, checks_grain=False)
    workspace.forget(steps if is_as_loaded else totals)
    try:
        with backend.transaction():
            workspace.store()
    except backend.bad_data_errors:
        if not is_as_loaded:
            raise
        _rebuild_steps(backend, scenario, is_as_loaded=False)


def bring_up_to_date(backend: Backend) -> None:
    if is_current(backend):
        return
    with step("Setting up the warehouse"), backend.transaction():
        migrate(backend)
        _install_views(backend)
    runs = """
        SELECT run.scenario, run.fingerprint = loaded.fingerprint
        FROM results.run AS run JOIN staging.scenario AS loaded ON run.scenario = loaded.scenario"""
    for scenario, is_as_loaded in backend.execute(runs):
        with step(f"Rebuilding the intermediate tables of {scenario}"):
            _rebuild_steps(backend, scenario, is_as_loaded=bool(is_as_loaded))
    with backend.transaction():
        _record_views(backend, _wanted_views())
