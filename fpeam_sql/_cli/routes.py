"""The `fpeam route` command."""

from pathlib import Path
from typing import Annotated

import typer

import fpeam_sql
from fpeam_sql._cli.messages import start_logging
from fpeam_sql._cli.tables import Format, FormatOption, print_frame

app = typer.Typer()
_PLACE = "A FIPS code, 'County, ST', or latitude,longitude."


@app.command(epilog="Example: fpeam route 'Story, IA' 41.59,-93.62")
def route(
    origin: Annotated[str, typer.Argument(metavar="FROM", help=_PLACE)],
    destination: Annotated[str, typer.Argument(metavar="TO", help=_PLACE)],
    config: Annotated[Path | None, typer.Option(metavar="FILE", help="Use this run config's road network.")] = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Show one route: its counties in order, and the miles in each."""
    start_logging(quiet=True)
    counties = fpeam_sql.route(origin, destination, config=config)
    if form is Format.TABLE:
        counties.loc[len(counties)] = ["total", None, None, counties["miles"].sum()]
    print_frame(counties, form)
