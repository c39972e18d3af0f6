"""What the standards fix, as data."""
