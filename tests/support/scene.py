"""Reads what the 3D view really holds."""

from pivy import coin

from .gui import view


def path_to(root, name=None, kind=None):
    search = coin.SoSearchAction()
    search.setName(name) if name else search.setType(kind.getClassTypeId())
    search.apply(root)
    return search.getPath() and search.getPath().copy()


def found_in(root, name):
    path = path_to(root, name)
    return path.getTail() if path else None


def tinted_faces(name="GPSHighlight"):
    overlay = found_in(view().getSceneGraph(), name)
    faces = overlay.getChild(4) if overlay is not None else coin.SoGroup()
    return {faces.getChild(index).getName().getString() for index in range(faces.getNumChildren())}


def strokes_of(obj):
    """The points of a callout's frame and lettering that are on show, in the document's coordinates."""
    path = path_to(obj.ViewObject.RootNode, kind=coin.SoCoordinate3)
    matrix = coin.SoGetMatrixAction(coin.SbViewportRegion())
    matrix.apply(path)
    return [matrix.getMatrix().multVecMatrix(point).getValue() for point in path.getTail().point.getValues()]


def middle_of(obj):
    return [(min(column) + max(column)) / 2 for column in zip(*strokes_of(obj), strict=True)]


def colour_of(obj):
    return path_to(obj.ViewObject.RootNode, kind=coin.SoBaseColor).getTail().rgb[0].getValue()
