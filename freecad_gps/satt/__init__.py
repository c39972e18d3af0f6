"""Force spaces, invariance classes and situation features: the geometry under the checker."""
