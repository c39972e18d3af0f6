"""The dimension scheme: what a drawing must state beyond the callouts, so that each parameter is stated once."""
