"""Case-based reasoning and collaborative filtering over furnished rooms (Song)."""
