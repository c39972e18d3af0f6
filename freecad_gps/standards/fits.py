"""The names of the ISO 286 tolerance classes."""

import re

_CLASS = re.compile(r"(cd|ef|fg|js|z[abc]|[a-hjkmnpr-vx-z])(01|1[0-8]|[0-9])")


def is_class(name: str) -> bool:
    return bool(_CLASS.fullmatch(name.lower()))


def is_for_holes(name: str) -> bool:
    """Capitals name the classes of internal features."""
    return name[0].isupper()
