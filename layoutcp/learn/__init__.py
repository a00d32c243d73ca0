"""From furnished rooms to priors."""

from layoutcp.learn.blending import blend
from layoutcp.learn.fitting import fit

__all__ = ["blend", "fit"]
