"""What a spec leaves open: the type of its room, the zones of a mixed one, and which furniture it gets."""

from layoutcp.choose.completing import complete

__all__ = ["complete"]
