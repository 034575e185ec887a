"""Vega's scripts, which draw a page's charts. Taking them out of vl-convert takes seconds, so they are cached."""

import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from fpeam_sql._support.cache import cache_folder
from fpeam_sql._support.errors import FpeamError
from fpeam_sql._support.files import writing_together

_PRINT = "import sys, vl_convert; sys.stdout.buffer.write(vl_convert.javascript_bundle().encode())"
_CREDIT = (
    "Vega, Vega-Lite and Vega-Embed: Copyright University of Washington Interactive Data Lab, BSD 3-Clause licence. "
    "They include D3: Copyright Mike Bostock, ISC licence. Bundled by vl-convert, also under the BSD 3-Clause licence:"
)
_making: list["subprocess.Popen[bytes]"] = []


def _cached() -> Path:
    spec = find_spec("vl_convert")
    if spec is None or spec.origin is None:
        raise FpeamError("vl-convert, which draws the charts, is missing. Install fpeam-sql again.")
    return cache_folder() / "vega" / f"{Path(spec.origin).stat().st_mtime_ns}-with-licence.js"


@contextmanager
def made_meanwhile() -> Iterator[None]:
    """If the scripts are not cached, make them on another core while the caller works."""
    if not _making and not _cached().is_file():
        with suppress(OSError):
            command = [sys.executable, "-P", "-c", _PRINT]
            _making.append(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
    try:
        yield
    finally:
        while _making:
            with _making.pop() as unwanted:
                unwanted.kill()


def _make() -> str:
    if _making:
        process = _making.pop()
        if (printed := process.communicate()[0]) and process.returncode == 0:
            return printed.decode()
    import vl_convert

    return vl_convert.javascript_bundle(None)  # type: ignore[arg-type]


def _notice() -> str:
    """A page passes the scripts on, so it carries their licence."""
    from importlib.metadata import files

    licences = [file.read_text("utf-8") for file in files("vl-convert-python") or () if file.name == "LICENSE"]
    return "\n\n".join([f"/*! {_CREDIT}", *licences, "*/\n"])


@cache
def _scripts(path: Path) -> str:
    with suppress(OSError):
        return path.read_text(encoding="utf-8")
    text = _notice() + _make()
    with (
        suppress(FpeamError),
        writing_together(path.parent, [old.name for old in path.parent.glob("*.js")]) as temporary,
    ):
        temporary(path.name).write_text(text, encoding="utf-8")
    return text


def scripts() -> str:
    return _scripts(_cached())
