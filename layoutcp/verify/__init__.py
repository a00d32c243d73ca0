"""The guarantees, checked with plain geometry."""
