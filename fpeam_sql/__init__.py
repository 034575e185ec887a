"""County-level air emissions from growing, harvesting and hauling biomass, calculated in SQL.

The names in `__all__` are the whole public API. Every module that starts with an underscore is private.
"""

from typing import TYPE_CHECKING

from fpeam_sql._errors import FpeamError, InputError
from fpeam_sql._version import __version__

if TYPE_CHECKING:
    from fpeam_sql._api import (
        RunSummary,
        example,
        load,
        moves_plan,
        moves_run,
        nonroad_rates,
        query,
        refresh,
        report,
        route,
        run,
        truck_rates,
    )

__all__ = [
    "FpeamError",
    "InputError",
    "RunSummary",
    "__version__",
    "example",
    "load",
    "moves_plan",
    "moves_run",
    "nonroad_rates",
    "query",
    "refresh",
    "report",
    "route",
    "run",
    "truck_rates",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        # pandas and SQLAlchemy take a second to import, which `fpeam --help` should not wait for.
        if name not in __all__:
            raise AttributeError(f"module 'fpeam_sql' has no attribute '{name}'")
        from fpeam_sql import _api

        return getattr(_api, name)

    def __dir__() -> list[str]:
        return __all__
