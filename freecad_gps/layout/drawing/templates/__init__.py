"""Sheet templates: our own, and what any TechDraw template shows and has fields for."""
