"""What was learned from real rooms, as plain arrays, and the costs that it gives."""

from layoutcp.priors.learned import Priors, RoomPriors
from layoutcp.priors.storage import load_priors, save_priors
from layoutcp.priors.terms import PRIOR_NAMES, HeatMap, heat_map, prior_costs

__all__ = ["PRIOR_NAMES", "HeatMap", "Priors", "RoomPriors", "heat_map", "load_priors", "prior_costs", "save_priors"]
