"""The solver's view of a room: whole numbers, quarter turns and logical conditions. Imports no solver."""
