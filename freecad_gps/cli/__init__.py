"""The `freecad-gps` command."""
