"""Assembles the commands, and turns each way of ending into a message and an exit status."""

import os
import sys
from collections.abc import Collection, Sequence
from typing import Annotated

import typer

from fpeam_sql import FpeamError, InputError, __version__
from fpeam_sql._cli import comparing, inputs, inventory, lifecycle, moves, nonroad, results, routes, siting
from fpeam_sql._cli.messages import start_logging, stop_logging
from fpeam_sql._support.progress import log

app = typer.Typer(
    name="fpeam",
    no_args_is_help=True,
    add_completion=False,
    # Rich takes longer to import than the rest of --help takes to run.
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog="Exit status: 0 success, 1 a failed run, 2 bad input or usage, 3 warnings under --strict.",
)
app.add_typer(siting.app)
app.add_typer(inventory.app)
app.add_typer(results.app)
app.add_typer(comparing.app)
app.add_typer(lifecycle.app)
app.add_typer(inputs.app)
app.add_typer(routes.app)
app.add_typer(inputs.data, name="data")
app.add_typer(moves.app, name="moves")
app.add_typer(nonroad.app, name="nonroad")

_FLAGS = ("-v", "--verbose", "-q", "--quiet", "--strict", "--force")
_OWN_OPTIONS = ("-h", "--help", "--version")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"fpeam-sql {__version__}")
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """County-level air emissions from growing, harvesting and hauling biomass.

    `fpeam CONFIG` calculates a scenario and writes its report. To start, run `fpeam example my_scenario`.
    """


def _with_command(arguments: Sequence[str], commands: Collection[str]) -> list[str]:
    """FPEAM's own command line names a config and no command. Options may come before either."""
    if not arguments or arguments[0] in (*commands, *_OWN_OPTIONS):
        return list(arguments)
    first = arguments[0]
    if not first.startswith("-"):
        is_path = os.path.exists(first) or any(mark in first for mark in "./\\")  # noqa: PTH110
        return ["refresh", *arguments] if is_path else list(arguments)
    # A word after an option that takes a value is that value, even if it is spelt like a command.
    free = [
        at
        for at, before in enumerate(arguments[:-1], start=1)
        if before in _FLAGS or "=" in before or before[:1] != "-"
    ]
    at = next((at for at in free if arguments[at] in commands), None)
    if at is None:
        return ["refresh", *arguments]
    return [*arguments[at:], *arguments[:at]]


def run_command_line(arguments: Sequence[str]) -> int:
    start_logging()
    try:
        group = typer.main.get_group(app)
        group(_with_command(arguments, group.commands), prog_name="fpeam")
    except SystemExit as ending:
        if ending.code == 130:
            log.error("Interrupted. The unfinished step was undone.")
        return int(ending.code or 0)
    except FpeamError as error:
        log.debug("Raised here", exc_info=error)
        log.error("Error: %s", error)
        return 2 if isinstance(error, InputError) else 1
    except MemoryError:
        log.error("Error: out of memory. Set FPEAM_MEMORY_LIMIT, or split the scenario.")
        return 1
    except OSError as error:
        log.error("Error: %s%s.", f"{error.filename}: " if error.filename else "", error.strerror or error)
        # Standard output may be what failed, and Python would try it again on leaving.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    finally:
        stop_logging()
    return 0
