"""Alembic's entry point. The product runs it on its own connection whenever a warehouse is behind."""

from alembic import context

backend = context.config.attributes["backend"]
if backend.connection.dialect.name == "duckdb":
    import duckdb_sqlalchemy.alembic_impl  # noqa: F401  (registers the dialect with Alembic)

context.configure(connection=backend.connection, version_table_schema=backend.schema_name("model"))
with context.begin_transaction():
    context.run_migrations()
