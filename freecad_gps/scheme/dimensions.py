"""A dimension scheme, as plain data."""

from dataclasses import dataclass, field, replace
from enum import Enum

from ..model.callouts import ExactDimension, Model, Size
from ..satt.vectors import AXES, Vec


class Role(Enum):
    """What a dimension states."""

    HOLE = "hole"  # a hole's or a thread's whole callout
    DIAMETER = "diameter"
    WIDTH = "width"  # of a slot, a keyway, a groove, a tab or a wall
    LENGTH = "length"  # of a slot or a keyway
    DEPTH = "depth"
    CHAMFER = "chamfer"
    RADIUS = "radius"
    ANGLE = "angle"
    OVERALL = "overall"
    PITCH = "pitch"  # of a row, or the angle between neighbours on a bolt circle
    BOLT_CIRCLE = "bolt circle"
    PLACE = "place"


@dataclass(frozen=True)
class Turn:
    """An angle about an axis, from a centre line or from one hole, to another hole. No callout can say that."""

    centre: Vec
    axis: Vec
    start: Vec  # the two legs, as unit vectors from the axis
    end: Vec
    radius: float  # at which the hole lies
    hub: tuple[str, ...]  # the faces that give the axis
    guide: tuple[str, ...]  # a hole on the line of the first leg, or a plane along or square to it
    hole: tuple[str, ...]


@dataclass(frozen=True)
class Dimension:
    """One dimension that the scheme adds to the designer's callouts.

    Its callout is one that a designer could have made: a `Size` with no tolerance, or a boxed `ExactDimension`.
    For a place, the origin's faces come first. A bolt circle's runs from its axis to one hole, and prints as a Ø.
    Holes, diameters, radii and chamfers have their count in their text. Distances and boxed ones have `repeats`.
    """

    callout: Size | ExactDimension
    role: Role
    reference: bool = False  # it adds nothing, and stands in brackets
    repeats: tuple[tuple[str, ...], ...] = ()  # the faces of each further dimension that its count stands for
    course: str = ""  # shared by the places along one direction from one origin
    style: str = ""  # of that course: baseline, chain or ordinate
    feature: str = ""  # shared by the dimensions of one feature, which belong in one view if they can
    value: float = field(default=0.0, compare=False)  # unrounded, as printed; a hole's bore, or a chamfer's length
    turn: Turn | None = None  # its callout is then only a text on the hub's, the guide's and the hole's faces
    square: bool = False  # half of its repeats run at a right angle, which the sign □ says in place of a count

    @property
    def id(self) -> str:
        return self.callout.id


@dataclass(frozen=True)
class CentreLine:
    """A plane of symmetry that the scheme relies on, so a view must draw it."""

    point: Vec
    normal: Vec
    faces: tuple[str, ...]  # that it centres


@dataclass(frozen=True)
class BoltCircle:
    """A circle of like features that the scheme relies on, so a view must draw it."""

    centre: Vec
    axis: Vec
    radius: float
    members: tuple[tuple[str, ...], ...]  # the faces of each, in their order round it
    even: bool = True  # they are equally spaced all round


@dataclass(frozen=True)
class TableRow:
    faces: tuple[str, ...]  # of one hole
    size: str  # the id of its callout, which is the designer's or the scheme's
    places: tuple[Dimension, Dimension]  # along the table's two directions


@dataclass(frozen=True)
class HoleTable:
    """Parallel holes whose places stand in a table."""

    origin: Vec
    directions: tuple[Vec, Vec]
    rows: tuple[TableRow, ...]


@dataclass(frozen=True)
class Undefined:
    """What the scheme leaves open."""

    faces: tuple[str, ...]
    what: str
    by_model: bool = False  # it is expressly left to the CAD model, by a note with a leader


@dataclass(frozen=True)
class Scheme:
    dimensions: tuple[Dimension, ...] = ()  # but those in tables
    tables: tuple[HoleTable, ...] = ()
    centre_lines: tuple[CentreLine, ...] = ()
    bolt_circles: tuple[BoltCircle, ...] = ()
    undefined: tuple[Undefined, ...] = ()
    axes: tuple[Vec, Vec, Vec] = AXES  # the three directions that its places run along
    implied: tuple[Size, ...] = field(default=(), compare=False)  # by its centre lines, for mirrored slopes

    @property
    def every_dimension(self) -> tuple[Dimension, ...]:
        return (*self.dimensions, *(place for table in self.tables for row in table.rows for place in row.places))

    def added_to(self, model: Model) -> Model:
        """The model with the scheme's dimensions as callouts."""
        callouts = [dimension.callout for dimension in self.every_dimension]
        sizes = tuple(callout for callout in callouts if isinstance(callout, Size))
        boxed = tuple(callout for callout in callouts if isinstance(callout, ExactDimension))
        return replace(model, sizes=model.sizes + sizes, dimensions=model.dimensions + boxed)
