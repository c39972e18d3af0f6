"""Judges where the lines of a page's callouts end, by TechDraw's own edges and the kernel's distances to faces."""

import math
import re
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from freecad_gps.drawing.outlines import edge_paths
from freecad_gps.drawing.updating import shown, update_pages
from freecad_gps.gui.drawing.exporting import show_page
from freecad_gps.model.faces import Surface

from .printed import Ink, gap, gaps, segments

# In millimetres of paper:
_ON_A_LINE, _ON_A_FACE, _LIFT, _STEP = 0.1, 0.02, 0.01, 0.1
_FAR = 1e4


class Fault(NamedTuple):
    callout: str
    view: str
    end: str
    at: complex
    why: str


class Sighting:
    """One view of a part, as the kernel and TechDraw have it."""

    def __init__(self, obj, page, view, shape):
        self.view, self.towards, self.unit = view, Vector(*view.normal), 1 / view.scale
        self.lines = segments(path for edge in obj.getVisibleEdges() for path in edge_paths(edge, obj, page))
        hidden = obj.getHiddenEdges() if obj.HardHidden else []
        self.dashes = segments(path for edge in hidden for path in edge_paths(edge, obj, page))
        self.near = shape.BoundBox.Center.dot(self.towards) + shape.BoundBox.DiagonalLength
        self.far = self.near - 2 * shape.BoundBox.DiagonalLength
        self.faces = {f"Face{n}": face for n, face in enumerate(shape.Faces, 1)}
        boxes = [face.BoundBox for face in self.faces.values()]
        self.corners = np.array([[view.paper(tuple(box.getPoint(n))) for n in range(8)] for box in boxes])
        self.shape = shape
        if view.cut is not None:
            self.near = view.cut + 1e-6

    def _ray(self, at, start, end):
        return Part.makeLine(*(self.view.lifted(at, depth) for depth in (start, end)))

    def _around(self, at):
        x, y = self.corners.real, self.corners.imag
        near = (x.min(1) - 1 < at.real) & (at.real < x.max(1) + 1) & (y.min(1) - 1 < at.imag) & (at.imag < y.max(1) + 1)
        return [name for name, is_near in zip(self.faces, near, strict=True) if is_near]

    def spots(self, at, names, far=None):
        """Where the line of sight meets faces that a section has left, the nearest first, with their normals."""
        ray, found = self._ray(at, self.far if far is None else far, self.near), []
        for name in (name for name in self._around(at) if name in names):
            face = self.faces[name]
            for point in _meetings(face, ray, _ON_A_FACE * self.unit):
                found.append((point, face.normalAt(*face.Surface.parameter(point)), name))
        return sorted(found, key=lambda spot: -spot[0].dot(self.towards))

    def is_open(self, point, end=None):
        """Whether no material lies between a point and the viewer."""
        at, depth = self.view.paper(tuple(point)), point.dot(self.towards)
        if end is None and depth > self.near - 1e-4:
            return not self.shape.isInside(point, 1e-7, False)
        ray = self._ray(at, depth, self.near if end is None else end)
        return not any(_meetings(self.faces[name], ray, 1e-6) for name in self._around(at))

    def _is_outline(self, normal):
        return abs(normal.dot(self.towards)) < 0.05

    def _is_anothers(self, point, normal, names):
        """Whether a face in front is drawn as the same line, and does not run into ours there."""
        at, others = self.view.paper(tuple(point)), self.faces.keys() - set(names)
        if point.dot(self.towards) > self.near - 1e-4:
            return False
        rivals = self.spots(at, others, point.dot(self.towards))
        rivals = {name for p, n, name in rivals if n.dot(normal) > 0.9999 and (p - point).dot(self.towards) > 0.01}
        own = Part.makeCompound([self.faces[name] for name in names])
        return any(self.faces[name].distToShape(own)[0] > 1e-4 for name in rivals)

    def line_fault(self, at, names, edge=False):
        """Why a point is not on a drawn line of the faces. It is their outline, or with `edge` any of their edges."""
        spots = self.spots(at, names)
        if not spots:
            return "is not on its feature, or that is cut away"
        outlines = [spot for spot in spots if edge or self._is_outline(spot[1])]
        if not outlines:
            return "is not on its feature's outline"
        solid = gap(at, self.lines) < _ON_A_LINE
        if not solid:
            return None if gap(at, self.dashes) < _ON_A_LINE else "is on no line that is drawn"
        way = self.view.flat(tuple(outlines[0][1])) * 1j
        why = "is on a line that hides its feature"
        for step in (0, _STEP, -_STEP):  # at a corner we look beside it
            beside = self.spots(at + way * step, names) if step else outlines
            point, normal, _ = next((spot for spot in beside if edge or self._is_outline(spot[1])), (None,) * 3)
            if point is not None and self.is_open(point + normal * _LIFT * self.unit):
                if edge or not self._is_anothers(point, normal, names):
                    return None
                why = "is on the line of a like face in front"
        # Where a dashed line ends on an outline, an extension line may carry it on.
        return None if any(self._is_dashed(at + way * step) for step in (0.3, -0.3)) else why

    def _is_dashed(self, at):
        return gap(at, self.dashes) < _ON_A_LINE < gap(at, self.lines)

    def dot_fault(self, at, names):
        spots = self.spots(at, names)
        if not spots:
            return "is not on its feature, or that is cut away"
        point, normal, _ = spots[0]
        shows = normal.dot(self.towards) > -0.01 and self.is_open(point + normal * _LIFT * self.unit)
        return None if shows else "is on a hidden part of its face"

    def ring_fault(self, at, names):
        """An open dot on a dashed leader means the face at the back of the part."""
        for point, normal, _ in self.spots(at, names)[-1:]:
            if normal.dot(self.towards) < -0.05 and self.is_open(point + normal * _LIFT * self.unit, self.far):
                return None
        return "is not on the face at the back"

    def centre_fault(self, at, member, centre_lines):
        """An axis, a centre or a median plane is drawn as a centre line, of a feature that shows."""
        if gap(at, centre_lines) > 1.0:  # a chain line has gaps
            return "is on no centre line"
        for face in (self.faces[name] for name in member.faces):
            for point in (p for edge in face.Edges if not edge.Degenerated for p in edge.discretize(Number=10)):
                if not self.line_fault(self.view.paper(tuple(point)), member.faces, edge=True):
                    return None
        spots = (face.valueAt(*uv) for face in map(self.faces.get, member.faces) for uv in _grid(face))
        seen = any(not self.dot_fault(self.view.paper(tuple(point)), member.faces) for point in spots)
        return None if seen else "is on the centre line of a feature that does not show"

    def coaxial(self, member):
        """It, with the cylinders that have its centre line."""
        if member.kind.name != "AXIS":
            return member
        point, way = Vector(*member.face.point), Vector(*member.face.direction)
        surfaces = {name: face.Surface for name, face in self.faces.items() if isinstance(face.Surface, Part.Cylinder)}
        own = (n for n, s in surfaces.items() if s.Axis.cross(way).Length + s.Center.distanceToLine(point, way) < 1e-4)
        return SimpleNamespace(faces=(*member.faces, *own))


def _meetings(face, ray, within):
    """Points of a face on a line. The kernel's distance from a line misses those within a cone."""
    distance, pairs, _ = face.distToShape(ray)
    found = [point for point, _ in pairs if distance < within]
    if isinstance(cone := face.Surface, Part.Cone):
        start, end = (vertex.Point for vertex in ray.Vertexes)
        off, way = start - cone.Apex, end - start
        wide = math.cos(cone.SemiAngle) ** 2
        a, b, c = (
            u.dot(cone.Axis) * v.dot(cone.Axis) - wide * u.dot(v) for u, v in ((way, way), (off, way), (off, off))
        )
        for share in np.roots([a, 2 * b, c]).real:
            distance, pairs, _ = face.distToShape(Part.Vertex(start + way * float(np.clip(share, 0, 1))))
            found += [pairs[0][0]] * (distance < within)
    return found


def _grid(face):
    u0, u1, v0, v1 = face.ParameterRange
    shares = np.linspace(0.1, 0.9, 5)
    return [(u0 + (u1 - u0) * u, v0 + (v1 - v0) * v) for u in shares for v in shares]


def _is_at(member, at, view):
    """Whether a point of the paper lies on a member's plane, axis or centre."""
    element = member.element
    ends = [element.nearest(view.lifted(at, depth)) for depth in (-_FAR, _FAR)]
    return gap(at, np.array([[view.paper(end) for end in ends]])) < _ON_A_FACE


def _mouth_fault(sighting, group, at):
    """A hole's leader ends on the rim that faces the viewer, or from the side on its axis or its step's outline."""
    view, faults = sighting.view, []
    for mouth in (mouth for ends in group.mouths for mouth in ends):
        facing = view.depth(mouth.outward)
        if abs(facing) < 1e-3 and abs(view.paper(mouth.centre) - at) < _ON_A_FACE:
            return None
        if facing > -1e-3:
            faults.append(sighting.line_fault(at, mouth.faces, edge=facing > 0.5))
    return (faults[0] if all(faults) else None) if faults else "is at the wrong end of its hole"


def _pattern_fault(sighting, group, at, centre_lines):
    """A bolt circle's arrow is on the circle through its holes. An angle's leg starts at a hole or on a centre line."""
    view, turn = sighting.view, group.dimension.turn
    names = (*turn.hole, *turn.guide) if turn else group.feature.faces
    surfaces = (sighting.faces[name].Surface for name in names)
    holes = np.array([view.paper(tuple(own.Center)) for own in surfaces if hasattr(own, "Center")])
    if turn:
        by_a_plane = any(isinstance(sighting.faces[name].Surface, Part.Plane) for name in turn.guide)
        started = abs(holes - at).min() < _ON_A_FACE or (by_a_plane and gap(at, centre_lines) <= 1.0)
        return None if started else "is at neither of its holes"
    radii = abs(np.append(holes, at) - view.paper(group.circle.centre))
    return None if abs(radii - group.dimension.value / 2 * view.scale).max() < _ON_A_FACE else "is off its bolt circle"


def _foot_fault(sighting, group, at, centre_lines):
    view, names = sighting.view, group.feature.faces
    if group.circle or (group.dimension and group.dimension.turn):
        return _pattern_fault(sighting, group, at, centre_lines)
    if group.target or group.scope.restriction:
        return sighting.dot_fault(at, names)
    if group.mouths:
        return _mouth_fault(sighting, group, at)
    faces = [member.face for member in group.feature.members]
    if group.diameter and faces[0].type is Surface.CONE and abs(view.flat(faces[0].direction)) < 1e-3:
        radii = [abs(at - view.paper(face.point)) for face in faces]
        on_its_circle = min(abs(radius - group.diameter / 2 * view.scale) for radius in radii) < _ON_A_FACE
        return sighting.line_fault(at, names, edge=True) if on_its_circle else "is on a circle of another diameter"
    if group.span != "exact":
        return sighting.line_fault(at, names)
    if not group.feature.is_group:  # the diameter of a cone where it meets a plane
        return sighting.line_fault(at, group.feature.members[0].sides[0])
    faults = [
        sighting.line_fault(at, m.faces, edge=m.kind.name == "LINE")
        if m.kind.name in ("PLANE", "LINE")
        else sighting.centre_fault(at, sighting.coaxial(m) if group.complete else m, centre_lines)
        for m in group.feature.members
        if _is_at(m, at, view)
    ]
    for member, shift in zip(group.feature.members, group.exact[1].shifts if group.exact else (), strict=False):
        if any(shift) and _is_at(member, at - view.flat(shift) * view.scale, view):  # the side of a round face
            faults.append(sighting.line_fault(at, member.faces))
    # A corner that is rounded off is reached along the lines of its two faces.
    faults += [sighting.line_fault(at, m.faces) for m in group.feature.members if m.kind.name == "LINE"]
    return (faults[0] if all(faults) else None) if faults else "is not on its feature"


def _faults_of(sighting, group, placed, centre_lines):
    strokes = placed.strokes[group.keys[0]]
    ink = Ink([(np.array(fill), None) for fill in strokes.fills], 3.5)
    carried = np.array([line for line in placed.extensions if abs(line[1] - line[0]) > 1e-6], complex).reshape(-1, 2)
    leaders = np.array(placed.lines, complex).reshape(-1, 2)
    for start, end in carried:
        joins = abs(start - placed.route.path[0]) < 1e-9 and (start, end) not in placed.route.extensions
        foot = end if joins else start
        if group.span and any(gap(foot, line[None]) < 1e-3 < abs(line[0] - foot) for line in carried):
            continue  # it starts on another, as at a corner that is rounded off
        yield "extension line", foot, _foot_fault(sighting, group, foot, centre_lines)
    rings = (np.array(path[:-1]) for path in strokes.thin if len(path) > 8 and abs(path[0] - path[-1]) < 1e-9)
    for centre in (ring.mean() for ring in rings if abs(leaders[:, 0] - ring.mean()).min(initial=1) < 1e-6):
        yield "open dot", centre, sighting.ring_fault(centre, group.feature.faces)
    for kind, tip, _ in ink.ends:
        on_the_block = any(box.grown(3.6).holds(type(box).around([tip])) for box in placed.boxes.values())
        if kind == "dot":
            yield kind, tip, sighting.dot_fault(tip, group.feature.faces)
        elif kind == "triangle" and (group.span or placed.route.end == "dot" or len(group.keys) > 1):
            continue  # it stands on a frame, a dimension line or a leader
        elif not (on_the_block and gap(tip, leaders) > 0.5) and not (gaps(tip, carried) < 1e-3).any():
            yield kind, tip, _foot_fault(sighting, group, tip, centre_lines)
    if group.size and group.size.text.count("Ø") and len(placed.route.arrows) == 2:
        (a, _), (b, _) = placed.route.arrows
        span, value = abs(a - b) / sighting.view.scale, float(re.search(r"Ø([\d.]+)", group.size.text)[1])
        yield "diameter", a, None if math.isclose(span, value, abs_tol=0.01) else f"spans {span:.2f} for Ø{value:g}"


def judged_ends(page):
    """Every end on the page. Those that are right have no `why`."""
    show_page(page)
    update_pages(page.Document)
    found = []
    for sheet in shown[page.Document.Name, page.Name].sheets:
        assert sheet.zoom == 1
        shape = sheet.annotated.solid.shape
        sightings = [
            Sighting(obj, page, each.view, shape) for obj, each in zip(sheet.objects, sheet.views, strict=True)
        ]
        for group, (index, placed) in sheet.composition.groups.items():
            centre_lines = segments(sheet.composition.extras[index].thin)
            sighting, faces = sightings[index], group.feature.faces
            if sighting.view.break_outs and (opened := sighting.view.showing(faces)).cut is not None:
                sighting = Sighting(sheet.objects[index], page, opened, shape)
                sighting.lines = np.concatenate([sighting.lines, segments(sheet.composition.extras[index].lines)])
            ends = _faults_of(sighting, group, placed, centre_lines)
            found += [Fault(group.keys[0][1], sheet.objects[index].Name, *end) for end in ends]
    return found


def stray_ends(page):
    return [end for end in judged_ends(page) if end.why]
