"""Declarative furniture layout."""
