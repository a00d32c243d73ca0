"""Simulated annealing on the solver's own objective and constraints, as a baseline."""
