"""Work that goes on beside the caller's own."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

Result = TypeVar("Result")


def side_by_side(work: Callable[[], Result], meanwhile: Callable[[], object]) -> Result:
    """What `work` returns, from a thread of its own. It must change nothing, since Ctrl-C leaves it to run on."""
    outcome: Future[Result] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    try:
        meanwhile()
    except Exception:
        wait([outcome])
        raise
    # On Windows, Ctrl-C does not end a wait that has no time limit.
    while not outcome.done():
        wait([outcome], timeout=0.2)
    return outcome.result()
