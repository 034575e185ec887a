"""Chooses where a scenario's truck rates come from, and fills staging.truck_rate."""

from fpeam_sql._settings.settings import Settings
from fpeam_sql._warehouse.workspace import Workspace


def fill_truck_rates(workspace: Workspace, settings: Settings) -> str:
    """Returns where the rates came from."""
    workspace.materialise("staging.truck_rate", "file_truck_rate")
    if settings.has("moves.truck_rates"):
        return f"file: {settings.text('moves.truck_rates')}"
    return "bundled: MOVES4.0.1 national rates for 2024, from the US Life Cycle Inventory"
