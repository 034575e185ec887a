"""The commands that make an inventory."""

from pathlib import Path
from typing import Annotated, Any

import typer

import fpeam_sql
from fpeam_sql._cli import options as opt
from fpeam_sql._cli.findings import exit_if_strict
from fpeam_sql._cli.summary import print_summary, warehouse_label
from fpeam_sql._cli.tables import Format, FormatOption, print_rows
from fpeam_sql._reports import vega
from fpeam_sql._support.progress import log

app = typer.Typer()


@app.command(epilog="Example: fpeam example my_scenario")
def example(folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")]) -> None:
    """Write an example scenario that you can run and edit."""
    config = fpeam_sql.example(folder)
    log.info("The example's figures are illustrative. Run it with: fpeam %s", config)
    print(config)


@app.command(epilog="Example: fpeam load run_config.ini --moves_config moves.ini")
@opt.with_logging
@opt.with_configs
def load(config: opt.Config, db: opt.Db = None, **configs: Any) -> None:
    """Read a scenario's input files into the warehouse. Prints the scenario's name."""
    print(fpeam_sql.load(config, db=db, **configs))


@app.command(epilog="Example: fpeam run example")
@opt.with_logging
@opt.with_configs
def run(scenario: opt.ScenarioOrConfig, db: opt.Db = None, strict: opt.Strict = False, **configs: Any) -> None:
    """Calculate a scenario's emissions. They are stored in the warehouse, and `fpeam report` writes the files."""
    summary = fpeam_sql.run(scenario, db=db, **configs)
    print_summary(summary, warehouse_label(db))
    exit_if_strict(summary.findings, strict)


@app.command(epilog="Example: fpeam report example --out results")
@opt.with_logging
def report(scenario: opt.Scenario, db: opt.Db = None, out: opt.Out = None) -> None:
    """Write a scenario's CSV files, Excel workbook and HTML page. Prints their paths."""
    print(*fpeam_sql.report(scenario, db=db, out=out), sep="\n")


@app.command(epilog="Example: fpeam run_config.ini --nonroad_config nonroad.ini")
@opt.with_logging
@opt.with_configs
def refresh(
    config: opt.Config,
    db: opt.Db = None,
    out: opt.Out = None,
    strict: opt.Strict = False,
    force: Annotated[bool, typer.Option("--force", help="Run again even if nothing has changed.")] = False,
    **configs: Any,
) -> None:
    """Load, run and report a scenario, unless nothing has changed. `fpeam CONFIG` does the same."""
    # Begun here, while only one core is busy with the imports.
    with vega.made_meanwhile():
        summary = fpeam_sql.refresh(config, db=db, out=out, force=force, **configs)
    print_summary(summary, warehouse_label(db))
    exit_if_strict(summary.findings, strict)


@app.command(epilog='Example: fpeam query "SELECT * FROM results.finding" --format csv')
def query(
    sql: Annotated[str, typer.Argument(metavar="SQL", help="One read-only SQL statement.")],
    db: opt.Db = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Run a SQL query on the warehouse. Its schemas are staging (inputs), model (steps) and results."""
    # The API's frame would turn null into NaN, and a whole number beside one into a float.
    from fpeam_sql._warehouse.opening import open_warehouse

    with open_warehouse(db, "inspect") as backend:
        print_rows(*backend.user_query(sql), form)
