"""What the feature editor does, apart from its widgets: a draft of the part, and the edits of it."""
