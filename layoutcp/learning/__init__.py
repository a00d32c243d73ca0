"""From furnished rooms to priors."""

from layoutcp.learning.blending import blend
from layoutcp.learning.fitting import fit

__all__ = ["blend", "fit"]
