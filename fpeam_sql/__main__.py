"""The `fpeam` command, also run as `python -m fpeam_sql`."""

import gc
import io
import signal
import sys


def main() -> None:
    # A command is short and makes few cycles, and collecting takes a fifth of the time of importing pandas.
    gc.set_threshold(2_000_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # A scheduler that stops the job gets the same clean-up as Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    from fpeam_sql._cli.app import run_command_line

    status = run_command_line(sys.argv[1:])
    # Every file is closed by now, and taking pandas and SQLAlchemy apart would only add to the wait.
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    main()
