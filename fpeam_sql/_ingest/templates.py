"""Empty tables to fill in."""

from fpeam_sql._errors import refuse, suggest
from fpeam_sql._ingest.datasets import ALIASES, USER_DATASETS
from fpeam_sql._ingest.import_datasets import IMPORT_DATASETS
from fpeam_sql._ingest.road_datasets import NETWORK_DATASETS

DATASETS = {dataset.name: dataset for dataset in (*USER_DATASETS, *NETWORK_DATASETS, ALIASES, *IMPORT_DATASETS)}


def template_columns(name: str) -> list[str]:
    if name not in DATASETS:
        raise refuse(f"there is no dataset '{name}'", suggest(name, DATASETS))
    return [column.name for column in DATASETS[name].columns]
