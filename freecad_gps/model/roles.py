"""What a feature can be for."""

from ..i18n import Titled, mark


class Role(Titled):
    """The values are those of the file and of the Python interface."""

    BEARING_SEAT = "bearing-seat", mark("Bearing seat")
    GEAR_SEAT = "gear-seat", mark("Gear or pulley seat")
    HUB_BORE = "hub-bore", mark("Hub bore")
    SEAL_LAND = "seal-land", mark("Seal land")
    SEAL_BORE = "seal-bore", mark("Seal bore")
    SPIGOT = "spigot", mark("Locating spigot or recess")
    SLIDING_FIT = "sliding-fit", mark("Sliding fit")
    PRESS_FIT = "press-fit", mark("Press fit")
    CLAMP_BORE = "clamp-bore", mark("Clamp bore")
    THREADED_END = "threaded-end", mark("Threaded end")
    MOUNTING_FACE = "mounting-face", mark("Mounting face")
    LOCATING_SHOULDER = "locating-shoulder", mark("Locating shoulder")
    BOLT_HOLES = "bolt-holes", mark("Bolt holes")
    DOWEL_HOLES = "dowel-holes", mark("Dowel holes")
    TAPPED_HOLES = "tapped-holes", mark("Tapped holes")
    CIRCLIP_GROOVE = "circlip-groove", mark("Circlip groove")
    O_RING_GROOVE = "o-ring-groove", mark("O-ring groove")
    GUIDE_SLOT = "guide-slot", mark("Guide slot")
    BOLT_SLOT = "bolt-slot", mark("Bolt slot")


ROLES = {role.value: role for role in Role}
