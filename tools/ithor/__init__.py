"""Reading the iTHOR scenes."""
