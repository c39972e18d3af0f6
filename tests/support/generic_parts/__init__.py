"""Seeded parts whose parameters are generic numbers, so that a value on a drawing tells what it measures."""

import json
import random
from dataclasses import dataclass
from functools import cached_property

from FreeCAD import Matrix, Placement, Rotation, Vector

from . import examples
from .brackets import bracket
from .callouts import callouts_for
from .everyday_milled import manifold, support
from .everyday_turned import axle, hub
from .milled import block, plate
from .rare_milled import fixture, link
from .rare_turned import cover, spindle
from .recipe import Recipe
from .solids import solid_from
from .turned import flange, shaft

KINDS = {"block": block, "plate": plate, "shaft": shaft, "flange": flange, "bracket": bracket}
KINDS |= {"fixture": fixture, "link": link, "spindle": spindle, "cover": cover}
KINDS |= {"manifold": manifold, "support": support, "axle": axle, "hub": hub}
TWINS = {"example housing": examples.housing, "example shaft": examples.shaft}


@dataclass(frozen=True)
class GenericPart:
    kind: str
    seed: int
    pose: str = ""  # as built; "square" is moved and turned by right angles, and "askew" by any
    annotated: bool = False
    without: tuple[str, ...] = ()  # features that are left out, to narrow a fault down
    unrounded: bool = False  # so that no value tells whether it was typed

    def __str__(self):
        words = [self.kind, str(self.seed), self.pose, "annotated" * self.annotated, "unrounded" * self.unrounded]
        return "-".join(filter(None, words))

    def recipe_with(self, given):
        recipe = Recipe(f"{self.kind} {self.seed}", self.without, given, 15 if self.unrounded else 3)
        (KINDS | TWINS)[self.kind](recipe)
        return recipe

    @cached_property
    def recipe(self):
        return self.recipe_with(None)

    @cached_property
    def _as_built(self):
        return solid_from(self.recipe)

    @cached_property
    def shape(self):
        luck, shape = random.Random(self.seed), self._as_built.copy()
        if self.pose:
            angles = (luck.uniform(0, 360) if self.pose == "askew" else 90 * luck.randrange(4) for _ in range(3))
            place = Placement(Vector(*(luck.uniform(-200, 200) for _ in range(3))), Rotation(*angles))
            shape.transformShape(Matrix(place.toMatrix()), True)
        return shape

    @cached_property
    def callouts(self):
        if not self.annotated:
            return {"format": "freecad-gps"}
        return callouts_for(
            self._as_built, self.kind in ("shaft", "flange", "spindle", "cover", "axle", "hub"), self.seed
        )

    def write(self, folder):
        """As STEP, with its callouts beside it if it has any."""
        self.shape.exportStep(str(path := folder / f"{self}.step"))
        if self.annotated:
            path.with_suffix(".gps.json").write_text(json.dumps(self.callouts, ensure_ascii=False), "utf-8")
        return path


def varied(kind, seed):
    """Half lie as they were built, and a third are annotated."""
    return GenericPart(kind, seed, ("", "square", "", "askew")[seed % 4], annotated=seed % 3 == 2)
