"""The CP-SAT model and the search for layouts."""
