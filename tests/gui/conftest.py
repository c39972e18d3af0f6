from support.fixtures import clean_freecad  # noqa: F401
