"""Plans a complete drawing: its views, their scale, and their places on its sheets."""
