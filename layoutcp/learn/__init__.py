"""Fitting priors to furnished rooms, and judging them."""
