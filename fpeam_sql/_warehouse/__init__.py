"""The database: opening it, keeping its tables and views current, and working on one scenario."""
