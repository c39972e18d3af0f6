"""The panel that tolerances a whole mechanism, and the command that draws its parts."""
