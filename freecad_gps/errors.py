"""The one exception that users see."""


class InputError(ValueError):
    """Input that cannot be used. The message is one translated line that names the cause."""
