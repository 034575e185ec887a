"""Alembic's entry point. The product runs it on its own connection whenever a warehouse is behind.

An input table is declared once, as a Dataset. After the last migration, any table or column that the declarations
have and the warehouse lacks is added. Any other change to an input table takes a migration.
"""

from alembic import context
from alembic.operations import Operations

from fpeam_sql._ingest.declaration import Code, Column, Number
from fpeam_sql._ingest.tables.supply import FIXED_DATASETS, USER_DATASETS
from fpeam_sql._warehouse import ddl


def _stored_as(column: Column) -> ddl.Columns:
    if isinstance(column.kind, Number):
        return ddl.integers(column.name) if column.kind.whole else ddl.numbers(column.name)
    return ddl.texts(column.name) if column.kind is Code.TEXT else ddl.names(column.name)


backend, connection = (context.config.attributes[name] for name in ("backend", "connection"))
context.configure(connection=connection, version_table_schema=backend.schema_name("model"))
with context.begin_transaction():
    context.run_migrations()
    if context.get_revision_argument() == context.get_head_revision():
        with Operations.context(context.get_context()):
            existing = backend.objects()
            for dataset in (*USER_DATASETS, *FIXED_DATASETS):
                make = ddl.add_columns if dataset.table in existing else ddl.create_table
                make(dataset.table, ddl.integers("line"), *map(_stored_as, dataset.columns))
