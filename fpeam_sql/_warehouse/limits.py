"""Limits that belong to the machine and not to a scenario, so they come from the environment."""

import os
import re

from fpeam_sql._errors import quoted, refuse


def lock_wait_seconds() -> int:
    """How long to wait for a warehouse that someone else holds."""
    value = os.environ.get("FPEAM_LOCK_WAIT", "60")
    if not value.isdecimal():
        raise refuse(f"FPEAM_LOCK_WAIT is {quoted(value)}", "Give a whole number of seconds.")
    return int(value)


def memory_limit() -> str | None:
    """The memory beyond which DuckDB spills to disk."""
    value = os.environ.get("FPEAM_MEMORY_LIMIT")
    if value and not re.fullmatch(r"\d+(\.\d+)? ?[MGT]i?B", value, re.IGNORECASE):
        raise refuse(f"FPEAM_MEMORY_LIMIT is {quoted(value)}", "Give a size such as 2GB.")
    return value
