"""What some tests need from outside the checkout."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def need(present, reason):
    """Skip without it, except in CI, which must have everything."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    return present


def reference_data():
    folder = ROOT / os.environ.get("FPEAM_TEST_DATA", "../shared")
    need((folder / "expected").is_dir(), "the reference data is absent; set FPEAM_TEST_DATA")
    return folder.resolve()
