"""What was learned from real rooms, as plain arrays, and the costs that it gives."""
