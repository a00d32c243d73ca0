"""What a person does in a furnished room, and where they walk (Fu)."""
