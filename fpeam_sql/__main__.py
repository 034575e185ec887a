"""The `fpeam` command, also run as `python -m fpeam_sql`."""

import gc
import io
import os
import signal
import sys

_INTERRUPTED = 130


def main() -> None:
    interruptions = []

    def interrupt(number: int, _frame: object) -> None:
        interruptions.append(number)
        raise KeyboardInterrupt

    # A scheduler that stops the job gets the same clean-up as Ctrl-C.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, interrupt)
    try:
        status = _run()
    except BaseException:
        # A library that is interrupted while it loads may raise any error.
        if not interruptions:
            raise
        print("Interrupted.", file=sys.stderr)
        status = _INTERRUPTED
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Every file is closed by now, and taking pandas and SQLAlchemy apart would only add to the wait.
    gc.freeze()
    sys.exit(status)


def _run() -> int:
    # A command is short and makes few cycles, and collecting takes a fifth of the time of importing pandas.
    gc.set_threshold(2_000_000)
    # DuckDB needs the interpreter many times in a statement, and would wait 5 ms for it whenever the router has it.
    sys.setswitchinterval(0.0005)
    # No matrix here is large, and OpenBLAS's idle threads would spin on a core that the database could use.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    from fpeam_sql._cli.app import run_command_line

    return run_command_line(sys.argv[1:])


if __name__ == "__main__":
    main()
