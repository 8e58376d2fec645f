Vector = tuple[float, float, float]

_last_tag = 0


def new_tag() -> int:
    """One count serves materials, sections, transformations and elements."""
    global _last_tag
    _last_tag += 1
    return _last_tag


def build_nodes() -> None:
    """Nodes, supports, springs and rigid floors."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for node, x, y, z in NODES:
        ops.node(node, float(x), float(y), float(z))
    for node, held in HELD:
        ops.fix(node, *held)
    for _name, centre, mass, inertia, nodes in FLOORS:
        ops.mass(centre, mass, mass, 0.0, 0.0, 0.0, inertia)
        ops.rigidDiaphragm(3, centre, *nodes)
    for ground, (node, (x, y, z), turns, stiffness) in enumerate(SPRINGS, start=len(NODES) + 1):
        ops.node(ground, *ops.nodeCoord(node))
        ops.fix(ground, 1, 1, 1, 1, 1, 1)
        across = (-y, x, 0.0) if abs(z) < 0.9 else (0.0, -z, y)
        ops.element("zeroLength", new_tag(), ground, node, "-mat", elastic_material(stiffness),
                    "-dir", 4 if turns else 1, "-orient", x, y, z, *across)


def elastic_material(stiffness: float) -> int:
    tag = new_tag()
    ops.uniaxialMaterial("Elastic", tag, stiffness)
    return tag


def release_sections(releases: tuple[tuple[float, str], ...], rigidity: dict[str, float]) -> list[tuple]:
    """A released end is a section that is a million times too soft to carry that moment."""
    sections = []
    for place, moment in releases:
        tag = new_tag()
        ops.section("Aggregator", tag, elastic_material(1e-6 * rigidity[moment]), moment)
        sections.append((tag, place, 1.0))
    return sections


def in_series(sections: list[tuple]) -> int:
    """A force-based member adds up the flexibility of its sections: (tag, place, weight), as shares of its length."""
    tag = new_tag()
    tags, places, weights = zip(*sections)
    ops.beamIntegration("UserDefined", tag, len(sections), *tags, *places, *weights)
    return tag


@cache
def transformation(kind: str, z_axis: Vector, offset: Vector = (0.0, 0.0, 0.0)) -> int:
    tag = new_tag()
    ops.geomTransf(kind, tag, *z_axis, *(("-jntOffset", *offset, *offset) if any(offset) else ()))
    return tag


def choose_solver(constraints: str, *penalties: float) -> None:
    ops.constraints(constraints, *penalties)
    ops.numberer("RCM")
    ops.system("UmfPack")
