"""B-Rep faces as neutral features: reading them, points on them, and finding them after an edit."""
