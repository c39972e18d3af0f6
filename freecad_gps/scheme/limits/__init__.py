"""What the general tolerance asks of a part that is made to its scheme. Inspection and stack-ups both go by this."""
