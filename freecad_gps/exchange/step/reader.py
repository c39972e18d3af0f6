"""Reads the callouts of a STEP file onto its imported solids."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from ...check.findings import Code, Finding
from ...i18n import tr
from ...model.callouts import Model, Remark
from ...util import limits
from . import terms
from .context import Context, Found
from .extras import extra_entities, with_extras
from .face_matching import FaceMatcher, Shape
from .finishes import read_edges, read_textures, texture_entities
from .own_holes import own_holes
from .part21 import StepFile
from .presentation import Presentation
from .products import Product, place, products_of, standard_of
from .projections import with_sides_checked
from .read_datums import read_datums
from .read_frames import FrameReader, tolerance_entities
from .read_holes import with_depths
from .read_notes import note_entities, with_notes
from .read_places import Places
from .read_sizes import SizeReader, dimension_entities
from .read_target_distances import with_target_distances
from .shape_aspects import Links, Subjects
from .units import in_inches

Progress = Callable[[float], object]  # is told the share that is done, and may raise to cancel

_LISTED = 8


@dataclass(frozen=True)
class Reading:
    """The result of reading one product: its model, findings on the part, and each callout's entities."""

    model: Model
    findings: tuple[Finding, ...]  # about the part
    found: tuple[Found, ...]


class Callouts:
    """All the PMI of a file, before it is known which solids the kernel makes of it."""

    def __init__(self, file: StepFile) -> None:
        self.file, self.presentation = file, Presentation(file)
        self._kinds = [
            file.numbers("DATUM"),
            dimension_entities(file),
            tolerance_entities(file),
            note_entities(file),
            texture_entities(file),
            extra_entities(file),
        ]
        limits.CALLOUTS.check(sum(map(len, self._kinds[:-1])))

    @property
    def any(self) -> bool:
        """Whether the file has semantic PMI, and not only pictures."""
        return any(self._kinds)

    @cached_property
    def links(self) -> Links:
        return Links(self.file)

    @cached_property
    def _owned(self) -> dict[Product | None, set[int]]:
        """The entities of each product. With only one, it also has those that name none."""
        owned: dict[Product | None, set[int]] = defaultdict(set)
        products = products_of(self.file) if self.any else {}
        sole = next(iter(products.values())) if len({p.bodies for p in products.values()}) == 1 else None
        for number in (number for numbers in self._kinds for number in numbers):
            owned[sole or products.get(self.links.shape_of(number) or 0)].add(number)
        return owned

    @property
    def products(self) -> list[Product]:
        """The products that have callouts."""
        return [product for product in self._owned if product]

    def findings(self) -> list[Finding]:
        """Findings on the PMI that belongs to no product, or is only pictures."""
        messages = []
        if lost := self._owned.get(None):
            messages.append(
                tr("These entities belong to no solid, and were not read: {entities}.", entities=_listed(lost))
            )
        if features := self.file.numbers(*terms.HOLE_FEATURES):
            message = tr("These hole and thread features were not read: {entities}.", entities=_listed(features))
            messages.append(message)
        pictures = self.presentation.all()
        if pictures and not self.any:
            messages.append(only_pictures(len(pictures)))
        return [Finding(Code.NOT_READ, message) for message in messages]

    def place(self, product: Product, shape: Shape) -> tuple[FaceMatcher, list[int]] | None:
        return place(self.file, product, shape)

    def read(self, product: Product, matcher: FaceMatcher, standard: str = "", progress: Progress = float) -> Reading:
        """Reads the callouts of one product onto its faces. `standard` overrides the file's own."""
        file, links = self.file, self.links
        standard = standard or standard_of(file)
        context = Context(file, links, self.presentation, matcher, Subjects(links, matcher, product), standard)
        datums, sizes, frames, notes, textures, extras = (
            [n for n in kind if n in self._owned[product]] for kind in self._kinds
        )
        size_reader, frame_reader = SizeReader(context), FrameReader(context)
        holes = own_holes(context, extras, size_reader.stated)
        taken = {number for each in holes for number in each.entities}
        sizes, notes = ([number for number in kind if number not in taken] for kind in (sizes, notes))
        jobs = [(size_reader.read, n) for n in sizes] + [
            (frame_reader.read, n) for n in _stacked(frames, frame_reader.uppers)
        ]
        for lower, upper in frame_reader.uppers.items():  # one picture shows all the segments
            self.presentation.pictures[lower] = self.presentation.pictures[lower] or self.presentation.pictures[upper]
        found = read_datums(context, datums)
        for done, (read, number) in enumerate(jobs):
            progress(0.6 * done / len(jobs))
            found.append(read(number))
        found = [each for each in size_reader.merged(found) if not size_reader.only_points(each, found)]
        found = [each for each in found if not size_reader.only_sizes_a_target(each, found)]
        found = with_target_distances(context, size_reader, found)
        found = with_depths(context, found, size_reader.distances) + holes
        edges = read_edges(context, notes)
        found += [*read_textures(context, textures), *edges.values()]
        found = with_notes(context, found, [number for number in notes if number not in edges])
        found, settled, model = with_extras(
            context, found, extras, replace(matcher.shape.model(), inches=in_inches(file))
        )
        places = Places(context, model.inches)
        for done, each in enumerate(found):
            progress(0.6 + 0.4 * done / len(found))
            found[done] = each if done < settled else each._replace(callout=places.placed(each))
        kept = [
            each for each in found if not isinstance(each.callout, Remark) or each.callout.text or each.callout.unread
        ]
        model = replace(model, standard=standard or "ISO", lettering=model.lettering or places.lettering)
        model = replace(model.with_callouts([each.callout for each in kept]), views=tuple(places.views(kept)))
        if ends := {each.callout.id: own for each in kept if (own := frame_reader.projection_ends(each.entities[0]))}:
            model = with_sides_checked(model, ends)
        return Reading(model, tuple(self._remarks(found, standard)), tuple(kept))

    def _remarks(self, found: list[Found], standard: str) -> Iterable[Finding]:
        shown = self.presentation
        if not standard and tolerance_entities(self.file):
            message = tr(
                "The file does not name its standard, so it is judged by ISO rules. Choose ASME if it follows that."
            )
            yield Finding(Code.STANDARD_UNNAMED, message)
        meant = {n for kind in self._kinds for n in kind} | {n for each in found for n in each.entities + each.targets}
        bare = set(shown.all()).difference(*(shown.pictures[number] for number in meant))
        if bare and len(self.products) == 1:
            message = tr(
                "These callouts are only pictures, with no data behind them: {entities}.", entities=_listed(bare)
            )
            yield Finding(Code.NOT_READ, message)
        if self.file.skipped:
            message = tr(
                "These entities are damaged, and were left out: {entities}.", entities=_listed(self.file.skipped)
            )
            yield Finding(Code.NOT_READ, message)


def only_pictures(count: int) -> str:
    return tr(
        "The file has its {count} callouts only as pictures, with no data that could be read or checked.", count=count
    )


def _stacked(numbers: list[int], uppers: dict[int, int]) -> list[int]:
    """With each lower segment of a composite frame right after the one above it."""

    def chain(number: int) -> list[int]:
        found = [number]
        while found[0] in uppers and len(found) < 8:
            found.insert(0, uppers[found[0]])
        return found

    return sorted(numbers, key=chain)


def _listed(numbers: Iterable[int]) -> str:
    names = [f"#{int(number)}" for number in sorted(numbers)]
    return ", ".join(names[:_LISTED]) + (f", … ({len(names)})" if names[_LISTED:] else "")
