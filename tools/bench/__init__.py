"""The benchmark: `python -m tools.bench`. docs/performance.md gives its method."""
