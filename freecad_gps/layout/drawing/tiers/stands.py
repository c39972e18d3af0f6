"""Where each group of a complete sheet stands, as a record that a page can keep."""

from typing import Any

Stand = dict[str, Any]  # plain JSON; "view" is the name of its view
