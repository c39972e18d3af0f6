"""Drawings that have only the designer's callouts."""

from freecad_gps.drawing import pages


def draw_reduced(part, on=None):
    return pages.draw(part, on, pages.Options(callouts_only=True))
