"""Input tables: their declarations, and reading them from files into staging."""
