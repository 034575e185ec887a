"""Speed and memory, measured on whole commands. `make bench` runs these; docs/performance.md has the figures."""
