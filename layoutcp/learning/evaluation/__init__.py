"""Does learning help? Rooms are furnished again by priors that never saw them, and compared with the real ones."""
