"""Which furniture a room gets, and what type of room it is."""
