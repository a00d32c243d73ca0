"""What a spec leaves open: the type of its room, the zones of a mixed one, and which furniture it gets."""

# To do in solver/tiling.py, for offices: take `held` from the spec with no piece optional, as `_plan` does (suggested
# desks then tile as islands), and set _MANY_GROUPS to 2. No fallback is needed here: every suggestion stays optional.

from layoutcp.choose.completing import complete

__all__ = ["complete"]
