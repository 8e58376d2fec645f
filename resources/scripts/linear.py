@cache
def elastic_sections(section: int, rigid_ends: tuple[float, float], releases: tuple) -> int:
    """Two Gauss points between the rigid ends are exact for a Timoshenko member."""
    _name, *given = SECTIONS[section]
    axial, torsion, about_y, about_z = (max(value, 1e-3) for value in given[:4])
    shear_y, shear_z = (value or 1e15 for value in given[4:])
    flexible = 1 - sum(rigid_ends)
    area = axial * flexible
    tag = new_tag()
    ops.section("Elastic", tag, 1.0, area, about_z, about_y, 1.0, torsion * flexible, shear_y / area, shear_z / area)
    middle = rigid_ends[0] + flexible / 2
    gauss = [(tag, middle + side * flexible / math.sqrt(12), flexible / 2) for side in (-1, 1)]
    return in_series(gauss + release_sections(releases, {"T": torsion, "My": about_y, "Mz": about_z}))


def build_frames() -> None:
    for _name, start, end, section, z_axis, *details in FRAMES:
        rigid_ends, releases, offset = details or ((0.0, 0.0), (), (0.0, 0.0, 0.0))
        ops.element("forceBeamColumn", new_tag(), start, end, transformation("Linear", z_axis, offset),
                    elastic_sections(section, rigid_ends, releases))


def build_p_delta() -> None:
    """A bar with no stiffness of its own, under a force N, adds N / L to the sideways stiffness of its ends."""
    if not SWAY_FORCES:
        return
    slack = elastic_material(1.0)
    for start, end, force in SWAY_FORCES:
        stressed = new_tag()
        ops.uniaxialMaterial("InitStrainMaterial", stressed, slack, force)
        ops.element("corotTruss", new_tag(), start, end, 1.0, stressed)


@cache
def shell_sections(material: int) -> list[int]:
    """One section; or, where the factors in the plane differ, a membrane and a plate to lay over each other."""
    modulus, poisson, thickness, along, across, shear, bending = SHELL_MATERIALS[material]
    along, across, shear, bending = (max(factor, 1e-8) for factor in (along, across, shear, bending))
    plate = new_tag()
    if along == across == shear:
        ops.section("ElasticMembranePlateSection", plate, modulus * along, poisson, thickness, 0.0, bending / along)
        return [plate]
    trace = 1e-8
    ops.section("ElasticMembranePlateSection", plate, modulus * trace, poisson, thickness, 0.0, bending / trace)
    thinning = 1e4  # so that the membrane does not bend
    stiff = modulus * thinning
    shear_modulus = stiff / (2 + 2 * poisson)
    solid, membrane = new_tag(), new_tag()
    ops.nDMaterial("ElasticOrthotropic", solid, stiff * along, stiff * across, stiff,
                   poisson * math.sqrt(along / across), 0.0, 0.0,
                   shear_modulus * shear, shear_modulus * trace, shear_modulus * trace)
    ops.section("PlateFiber", membrane, solid, thickness / thinning)
    return [plate, membrane]


def build_shells() -> None:
    for _name, nodes, material in SHELLS:
        along = [b - a for a, b in zip(ops.nodeCoord(nodes[0]), ops.nodeCoord(nodes[1]))]
        for section in shell_sections(material):
            ops.element("ASDShellQ4" if len(nodes) == 4 else "ASDShellT3", new_tag(), *nodes, section, "-local", *along)


def find_periods(count: int) -> list[float]:
    # The eigensolver needs more masses than modes, and a low building has few: the other nodes get a trace.
    masses = dict(MASSES)
    centres = {floor[1] for floor in FLOORS}
    trace = 1e-7 * (sum(masses.values()) + sum(floor[2] for floor in FLOORS)) / len(NODES)
    for node, *_ in NODES:
        if node not in centres:
            ops.mass(node, masses.get(node, trace), masses.get(node, trace), trace, trace, trace, trace)
    choose_solver("Transformation")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    values = ops.eigen("-fullGenLapack", count) if len(NODES) < 30 else ops.eigen(count)
    return [2 * math.pi / math.sqrt(value) for value in values]


def main() -> None:
    build_nodes()
    build_frames()
    build_p_delta()
    build_shells()
    print("mode  OpenSees (s)  Kokoh (s)  difference (%)")
    for mode, (period, own) in enumerate(zip(find_periods(len(KOKOH_PERIODS)), KOKOH_PERIODS), start=1):
        print(f"{mode:4d}  {period:12.5f}  {own:9.5f}  {100 * (period / own - 1):14.2f}")


if __name__ == "__main__":
    main()
