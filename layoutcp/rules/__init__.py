"""Design rules, one module a kind."""
