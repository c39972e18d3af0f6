"""Callouts as FreeCAD objects, and the way to and from the neutral model."""
