"""Ensembles, remixes and cases."""
