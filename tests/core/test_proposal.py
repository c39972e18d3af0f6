"""From joints to callouts."""

import random
from dataclasses import replace

import pytest
from scipy.spatial.transform import Rotation

from freecad_gps.check.findings import Code, Verdict
from freecad_gps.errors import InputError
from freecad_gps.joints.proposal import Action, propose
from freecad_gps.joints.review import review
from freecad_gps.joints.values import load_table
from freecad_gps.model.joints import Values
from freecad_gps.model.reading import from_data
from freecad_gps.model.writing import to_data
from support.schemes import BLOCK, X, Y, Z, cylinder, model, plane, scheme


def jointed(*joints, callouts=(), faces=BLOCK, **entries):
    """A joint is "faces/faces", or that with a dict of its other entries."""
    pairs = [joint if isinstance(joint, tuple) else (joint, {}) for joint in joints]
    data = [
        {"id": f"j{n}", "ranks": [r.split() for r in ranks.split("/")]} | more
        for n, (ranks, more) in enumerate(pairs, 1)
    ]
    return model(*callouts, faces=faces, joints=data, **{"proposal": {"class": "H"}} | entries)


def faults(part):
    return [finding for finding in review(part).part if finding.code is not Code.GENERAL_MISSING]


def frames(part):
    return {callout for callout in scheme(part) if "|" in callout}


QUESTIONS = (Code.SCREW_UNNAMED, Code.PROJECTION_UNNAMED)


def random_rank(rng, name):
    """Few directions and places, so that features are often parallel, coaxial or coplanar."""
    direction = rng.choice([X, Y, Z, Z, (0, 0, -1), (1, 0, 1), (1, 2, 3)])
    side, internal = (0, 1, 0) if direction != Y else (1, 0, 0), rng.random() < 0.5
    place = rng.choice([(0, 0, 0), (0, 0, 0), (20, 0, 0), tuple(rng.randrange(-40, 41, 10) for _ in range(3))])

    def at(along=0.0, across=0.0):
        return [p + along * d + across * s for p, d, s in zip(place, direction, side, strict=True)]

    size, level = rng.uniform(5, 30), rng.uniform(-30, 30)
    back = [-x for x in direction]
    makers = {
        "plane": lambda: [plane(at(level), direction)],
        "coplanar": lambda: [plane(at(level), direction)] * 2,
        "slot": lambda: [plane(at(-size / 4), direction), plane(at(size / 4), back)],
        "cylinder": lambda: [cylinder(at(), size, internal, direction)],
        "coaxial": lambda: [cylinder(at(n), size + n * rng.choice([0, 1]), internal, direction) for n in (0, 9)],
        "pattern": lambda: [cylinder(at(0, 35 * n - 15), size, internal, direction) for n in range(rng.choice([2, 3]))],
        "cone": lambda: [{"type": "cone", "point": at(level), "direction": list(direction), "half_angle": size}],
        "sphere": lambda: [{"type": "sphere", "point": at(), "radius": size, "internal": internal}],
        "prism": lambda: [{"type": "prism", "point": at(), "direction": list(direction)}],
        "freeform": lambda: [{"type": "freeform", "point": at()}],
        "unlike": lambda: [*random_rank(rng, name).values(), *random_rank(rng, name).values()],
    }
    kind = rng.choice([*makers, "plane", "plane", "cylinder", "cylinder", "pattern"])
    return {f"{name}{kind}{n}": face | {"feature": f"{name}{kind}{n}"} for n, face in enumerate(makers[kind]())}


def random_part(seed):
    rng = random.Random(seed)
    faces, joints = {}, []
    for j in range(rng.randint(1, 4)):
        ranks = [random_rank(rng, f"{j}.{r}") for r in range(rng.randint(1, 3))]
        faces |= {name: face for rank in ranks for name, face in rank.items()}
        clearance = rng.choice(["", "", "helps", "hurts", "pressed"])
        joints.append({"id": f"j{j}", "ranks": list(map(list, ranks)), "clearance": clearance})
    turn = Rotation.random(random_state=seed) if seed % 2 else Rotation.identity()
    turned = {n: f | {k: turn.apply(f[k]).tolist() for k in ("point", "direction") if k in f} for n, f in faces.items()}
    values = {"class": rng.choice("HKL"), "percent": rng.choice([10, 75, 100])} if seed % 3 else {}
    return from_data(
        {"faces": turned, "joints": joints, "proposal": values, "standard": "ISO" if seed % 5 > 1 else "ASME"}
    )


@pytest.mark.parametrize("seeds", [range(30), range(30, 60), [68, 116, 120, 500, 577]])
@pytest.mark.wide("seeds1")
def test_every_proposal_is_valid_and_complete_and_needs_each_of_its_locating_frames(seeds):
    for seed in seeds:
        part = propose(random_part(seed)).model
        results = review(part)
        assert [(r.text, r.findings) for r in results.callouts if r.verdict is not Verdict.VALID] == [], seed
        assert [finding.message for finding in results.part if finding.code not in QUESTIONS] == [], seed
        assert {results.whole.status(name).value for name in part.faces} == {"fully"}, seed
        assert not propose(from_data(to_data(part))).changes, seed
        for frame in (t for t in part.tolerances if t.frame.count("|") > 1 or "position" in t.frame):
            if frame.proposed.startswith("lean"):
                continue  # it only orients, beside a symmetry
            if frame.proposed.startswith("form") and sum(t.faces == frame.faces for t in part.tolerances) > 1:
                continue  # under ASME rules, a position stands for a combined straightness
            less = replace(part, tolerances=tuple(t for t in part.tolerances if t is not frame))
            assert any(set(f.faces) & set(frame.faces) for f in review(less).part), (seed, frame)


def test_later_joints_are_located_from_the_earlier_ones_that_the_designer_chooses():
    joints = ["base/front", "left"]
    assert "*bore: position|Ø0.5|A|B|C" in scheme(propose(jointed(*joints, "bore")).model)
    assert "*bore: position|Ø0.5|A|B" in scheme(propose(jointed(*joints, ("bore", {"located_by": ["j1"]}))).model)
    alone = propose(jointed(*joints, ("bore", {"located_by": []}))).model
    assert not [frame for frame in frames(alone) if "bore" in frame]
    assert [(f.code, f.faces) for f in faults(alone)] == [(Code.FACE_UNDERSPECIFIED, ("bore",))]


def test_a_cross_hole_needs_its_squareness_beside_its_symmetry():
    faces = BLOCK | {"cross": cylinder((30, 30, 25), 5, axis=X)}
    assert frames(propose(jointed("boss/cross", faces=faces)).model) == {
        "*cross: symmetry|0.5|A",
        "*cross: perpendicularity|0.2|A",
    }


def test_unlike_faces_of_one_rank_get_their_forms_and_make_a_common_datum():
    assert frames(propose(jointed("base front/left")).model) == {
        "base: flatness|0.1",
        "front: flatness|0.1",
        "front: perpendicularity|0.2|A",
        "left: perpendicularity|0.2|A-B",
    }


@pytest.mark.parametrize(
    ("clearance", "spigot", "holes"),
    [
        ("helps", "Ø0.2(M)|A", "Ø0.5 CZ(M)|A|B(M)"),
        ("hurts", "Ø0.2(L)|A", "Ø0.5 CZ(L)|A|B(L)"),
        ("pressed", "Ø0.2(P)12|A", "Ø0.5 CZ(P)12|A|B"),
    ],
)
def test_the_clearance_selects_the_modifier(clearance, spigot, holes):
    part = propose(jointed(("base/bore/h1 h2", {"clearance": clearance, "projection": 12}))).model
    assert frames(part) == {"base: flatness|0.1", f"*bore: perpendicularity|{spigot}", f"*h1 h2: position|{holes}"}
    assert {callout.joint for callout in part.callouts} == {"j1"}


def test_datums_and_callouts_that_exist_are_reused():
    part = propose(
        jointed("base/bore/h1 h2", callouts=["base: P", "base: flatness|0.007", "bore: Ø20 F8", "top: A"])
    ).model
    assert scheme(part) == {
        *("top: A", "base: P", "base: flatness|0.007", "bore: Ø20 F8", "*bore: B", "h1 h2: 2× Ø8 H7"),
        *("*bore: perpendicularity|Ø0.2|P", "*h1 h2: position|Ø0.5 CZ|P|B"),
    }


def test_running_again_follows_the_joints_and_keeps_what_was_done_by_hand():
    first = propose(jointed("base/bore/h1 h2", "top")).model
    flat, square, pattern, *_ = first.tolerances
    by_hand = [replace(c, frame="flatness|0.011") if c is flat else c for c in first.callouts if c is not square]
    by_hand = first.with_callouts([replace(c, offset=(1.0, 2.0, 3.0)) if c is pattern else c for c in by_hand])
    assert not propose(by_hand).changes
    assert [step.text for step in propose(by_hand).steps if step.action is Action.DELETED] == [square.frame]
    assert [step.text for step in propose(by_hand, restored=None).changes] == [square.frame]

    edited = replace(by_hand, joints=by_hand.joints[:1], values=Values("H", 50))
    assert Code.PROPOSAL_STALE in [finding.code for finding in review(edited).part]
    second = propose(edited).model
    assert frames(second) == {
        "base: flatness|0.011",
        "*bore: perpendicularity|Ø0.1|A",
        "*h1 h2: position|Ø0.25 CZ|A|B",
    }
    assert [(t.id, t.offset) for t in second.tolerances if "position" in t.frame] == [(pattern.id, (1, 2, 3))]
    assert not any("top" in callout.faces for callout in second.callouts) and not faults(second)


@pytest.mark.parametrize(
    ("joints", "cause"),
    [
        ([], "has no joints"),
        ([""], "“j1”: it has no face"),
        (["base//bore"], "rank 2 has no face"),
        (["base/bore/base"], "the flat face at Z 0 is given twice"),
        (["base base"], "the flat face at Z 0 is given twice"),
        (["base", "base"], "Z 0 is given twice: joint “j1”"),
        (["h1 h2", "h1/base"], "Ø8 bore at Y 10 is given twice: joint “j1”"),
        (["base/lid"], "does not have this face: lid"),
        ([("base", {"located_by": ["j2"]}), "top"], "“j2” is to locate it"),
        (["base", ("top", {"id": "j1"})], "name of its own"),
    ],
)
def test_a_bad_joint_is_refused_by_its_cause(joints, cause):
    with pytest.raises(InputError, match=cause):
        propose(jointed(*joints))


TABLE = [
    ["Characteristic", "Up to (mm)", "Fine", "Coarse"],
    ["Flatness", "300", "0.06", "0.2"],
    ["orientation", "", "0.1", "0.4"],
]
TABLE += [["hole", "any", "G6", "H9"]]


@pytest.mark.parametrize(
    ("separator", "point", "ending", "encoding", "head"),
    [
        (",", ".", "\n", "utf-8", ""),
        (";", ",", "\r\n", "utf-8-sig", "sep=;\r\n"),
        ("\t", ",", "\r", "utf-16", ""),
        (",", ",", "\r\n", "cp1252", ""),
    ],
)
def test_a_company_table_as_spreadsheets_save_it(tmp_path, separator, point, ending, encoding, head):
    rows = (separator.join(f'"{cell.replace(".", point)}"' for cell in row) + separator for row in TABLE)
    (tmp_path / "t.csv").write_bytes((head + ending.join(rows) + ending * 2).encode(encoding))
    part = propose(replace(jointed("base/bore"), values=Values("fine", 75, load_table(tmp_path / "t.csv")))).model
    assert scheme(part) == {"base: A", "base: flatness|0.045", "bore: Ø20 G6(E)", "*bore: perpendicularity|Ø0.075|A"}
    assert from_data(to_data(part)).values == part.values


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("flatness,100,0.1\nposition,100,0.1", "needs a heading"),
        ("what,up to,H\nflatnes,100,0.1", "line 2: “flatnes” is not"),
        ("what,up to,H\nflatness,100,0,1", "line 2: it has more cells"),
        ("what,up to,H\n\nflatness,100,-1", "line 3: “-1” is not a length"),
        ("what,up to,H\nflatness,100,nan", "“nan” is not a length"),
        ("what;up to;H\nflatness;1.000;0,1", "a thousand times"),
        ("what,up to,H\nform,500,0.1\nform,500,0.2", "line 3: an earlier line"),
        ("what,up to,H\nform,10,0.1", "does not reach"),
        ("what,up to,H\nform,500,0.1", "no row “perpendicularity” or “orientation”"),
        ("what,up to,K\nform,500,0.1", "no class “H”, only: K"),
        ("PK\3\4", "save the sheet as CSV"),
    ],
)
def test_a_broken_table_is_refused_by_its_cause(tmp_path, text, cause):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        propose(replace(jointed("base/bore"), values=Values(table=load_table(tmp_path / "t.csv"))))


def test_a_form_stays_tighter_than_its_location_whatever_the_table(tmp_path):
    (tmp_path / "t.csv").write_text("characteristic,class,length,value\nform,H,,0.3\nlocation,H,,0.1\n")
    proposal = propose(replace(jointed("base", "top"), values=Values(table=load_table(tmp_path / "t.csv"))))
    assert frames(proposal.model) == {"base: flatness|0.3", "top: flatness|0.05", "top: position|0.1|A"}
    assert "is 0.05, not 0.3" in proposal.notes[0]
