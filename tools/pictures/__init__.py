"""The pictures in docs/images, one module for each topic. Run one as `python -m tools.pictures.<topic>`."""
