"""Judges callouts from the geometry, and proposes corrections."""
