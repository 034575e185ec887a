"""The Python API. fpeam_sql/__init__.py lists what is public."""
