"""The callouts that follow from the roles of features."""
