"""Runs each combination of some settings' values as a scenario of its own."""

import itertools
import math
import os
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from fpeam_sql._ingest.inputs import Inputs
from fpeam_sql._ingest.staging import fingerprint
from fpeam_sql._pipeline import freshness, steps
from fpeam_sql._settings.overrides import full_name
from fpeam_sql._settings.reading import Config
from fpeam_sql._support import bundled
from fpeam_sql._support.display import counted
from fpeam_sql._support.errors import FpeamError, refuse
from fpeam_sql._support.progress import log
from fpeam_sql._warehouse.backend import Backend
from fpeam_sql._warehouse.workspace import Workspace

MAX_COMBINATIONS = 200
_BATCH_SCENARIOS, _BATCH_ROWS = 8, 500_000
_MAX_NAME = 64
_NAME = "run_config.scenario_name"


def _label(value: object, number: int) -> str:
    if isinstance(value, str | os.PathLike):
        return Path(value).stem if Path(value).suffix[1:].isalpha() else str(value)
    return str(value) if isinstance(value, int | float | None) or not hasattr(value, "__len__") else f"#{number}"


def combinations(base: str, vary: Mapping[str, Sequence[object]]) -> Iterator[dict[str, object]]:
    """The settings of each, with a scenario name such as `base year=2030`."""
    varied = {full_name(name): values for name, values in vary.items()}
    count = math.prod(map(len, varied.values())) if varied else 0
    if not 0 < count <= MAX_COMBINATIONS or len(varied) < len(vary) or _NAME in varied:
        mend = (
            f"A sweep needs 1 to {MAX_COMBINATIONS} combinations. "
            "Name each setting once, and do not vary scenario_name."
        )
        raise refuse(f"this sweep has {counted(count, 'combination')} of {counted(len(vary), 'setting')}", mend)
    keys = [name.partition(".")[2] for name in varied]
    choices = []
    for (name, values), key in zip(varied.items(), keys, strict=True):
        labels = [_label(value, number) for number, value in enumerate(values, start=1)]
        labels = labels if len(set(labels)) == len(labels) else [f"#{at + 1}" for at in range(len(values))]
        heading = name if keys.count(key) > 1 else key
        choices.append([(f"{heading}={label}", name, value) for label, value in zip(labels, values, strict=True)])
    for chosen in itertools.product(*choices):
        title = " ".join([base, *(label for label, _, _ in chosen)])
        if len(title) > _MAX_NAME:
            short = " ".join([base[:20], *(label.partition("=")[2] for label, _, _ in chosen)])
            title = f"{short[: _MAX_NAME - 9]}~{zlib.crc32(title.encode()):08x}"
        yield {_NAME: title, **{name: value for _, name, value in chosen}}


def _is_finished(workspace: Workspace, inputs: Inputs) -> bool:
    last = """
        SELECT 1 FROM results.run AS r CROSS JOIN staging.scenario AS s
        WHERE r.fingerprint = :inputs AND s.fingerprint = :inputs AND r.product_digest = :product"""
    is_same = workspace.execute(last, inputs=fingerprint(inputs), product=bundled.digest())
    return bool(is_same) and freshness.files_are_unchanged(workspace) and not inputs.settings.uses_moves


def _is_quick(backend: Backend, batch: Sequence[Inputs]) -> bool:
    """Whether they take only seconds together, so that little is lost if the sweep is stopped."""
    rows = sum(len(frame) for inputs in batch for frame in inputs.frames.values())
    starts_programs = any(
        inputs.settings.uses_moves or inputs.settings.text("nonroad.engine") == "program" for inputs in batch
    )
    return len(batch) <= _BATCH_SCENARIOS and rows <= _BATCH_ROWS and not starts_programs and not backend.server_url


def _run(backend: Backend, batch: Sequence[Inputs]) -> None:
    if len(batch) > 1:
        # After a fault they run one by one, so that those before it are kept and the error is that scenario's own.
        with suppress(FpeamError), backend.guarded():
            steps.run_together(backend, batch)
            return
    for inputs in batch:
        steps.run_together(backend, [inputs])


def run_each(backend: Backend, first: Inputs, others: Sequence[Config]) -> list[Workspace]:
    """Each is stored as it or its batch finishes, and one that an earlier sweep finished is not run again."""
    batch: list[Inputs] = []
    scenarios: list[Inputs | Config] = [first, *others]
    for number, given in enumerate(scenarios, start=1):
        try:
            inputs = given if isinstance(given, Inputs) else steps.read(given)
        except FpeamError:
            _run(backend, batch)
            raise
        is_finished = _is_finished(Workspace(backend, inputs.settings.scenario), inputs)
        if not is_finished and not _is_quick(backend, [*batch, inputs]):
            _run(backend, batch)
            batch = []
        name = inputs.settings.scenario
        log.info("%d of %d: %s%s", number, len(scenarios), name, " is already current" * is_finished)
        if not is_finished:
            batch.append(inputs)
        if not _is_quick(backend, batch):
            _run(backend, batch)
            batch = []
    _run(backend, batch)
    return [Workspace(backend, given.settings.scenario) for given in scenarios]
