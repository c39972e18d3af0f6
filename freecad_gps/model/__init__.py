"""The neutral model: faces and callouts as plain immutable data, their notation and their file."""
