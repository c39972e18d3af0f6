"""A complete sheet: dimensions in tiers round the views, and leaders between them."""
