"""Measures a printed page itself."""

import subprocess

import numpy as np

PER_MM = 10


def ink(pdf):
    """The page as darkness from 0 to 1, ten pixels to the millimetre, with row 0 at the bottom."""
    data = subprocess.run(["pdftoppm", "-gray", "-r", "254", str(pdf)], capture_output=True, check=True).stdout
    width, height = map(int, data.split(maxsplit=3)[1:3])
    return 1 - np.frombuffer(data[-width * height :], np.uint8).reshape(height, width)[::-1] / 255


def darkest(page, at, reach=0.2):
    """The most ink within `reach` millimetres of a point."""
    x, y, r = round(at.real * PER_MM), round(at.imag * PER_MM), round(reach * PER_MM)
    return page[y - r : y + r + 1, x - r : x + r + 1].max()
