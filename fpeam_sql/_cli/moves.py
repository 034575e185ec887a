"""The `fpeam moves` commands."""

import typer

import fpeam_sql
from fpeam_sql._cli import options as opt
from fpeam_sql._cli.messages import start_logging
from fpeam_sql._cli.tables import Format, FormatOption, print_frame
from fpeam_sql._progress import log

app = typer.Typer(help="Truck rates from EPA's MOVES.", no_args_is_help=True)


@app.command(epilog="Example: fpeam moves plan run_config.ini")
def plan(
    context: typer.Context,
    scenario: opt.ScenarioOrConfig,
    db: opt.Db = None,
    moves_config: opt.MovesConfig = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """List the county jobs, which are cached, and the hours that the rest will take. Runs nothing."""
    jobs = fpeam_sql.moves_plan(scenario, db=db, module_configs=opt.module_configs(context))
    print_frame(jobs, form)
    waiting = (jobs["status"] == "to run").sum()
    log.info("%d of %d county(s) to run: about %.1f hours on one machine", waiting, len(jobs), jobs["hours"].sum())


@app.command(epilog="Example: fpeam moves run run_config.ini")
def run(
    context: typer.Context,
    scenario: opt.ScenarioOrConfig,
    db: opt.Db = None,
    moves_config: opt.MovesConfig = None,
    form: FormatOption = Format.TABLE,
    verbose: opt.Verbose = False,
    quiet: opt.Quiet = False,
    log_file: opt.Log = None,
) -> None:
    """Run the jobs that are not cached, leaving the warehouse free meanwhile."""
    start_logging(verbose=verbose, quiet=quiet, file=log_file)
    print_frame(fpeam_sql.moves_run(scenario, db=db, module_configs=opt.module_configs(context)), form)


@app.command(epilog="Example: fpeam moves rates my_scenario > truck_rates.csv")
def rates(scenario: opt.Scenario, db: opt.Db = None) -> None:
    """Print the truck rates of a scenario's last run, as a truck_rates file."""
    print_frame(fpeam_sql.truck_rates(scenario, db=db), Format.CSV)
