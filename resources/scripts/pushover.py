def three_lines(pull: list[tuple[float, float]], push: list[tuple[float, float]]) -> int:
    """A material through three points (stress, strain) each way, all given as positive."""
    tag = new_tag()
    ops.uniaxialMaterial("Hysteretic", tag, *(value for point in pull for value in point),
                         *(-value for point in push for value in point), 1.0, 1.0, 0.0, 0.0)
    return tag


@cache
def fibre_material(name: str) -> int:
    if name in STEELS:
        return three_lines(STEELS[name], STEELS[name])
    modulus, strength, peak_strain, residual, residual_strain, cracking = CONCRETES[name]
    tag = new_tag()
    ops.uniaxialMaterial("Concrete02IS", tag, modulus, -strength, -peak_strain, -residual, -residual_strain,
                         0.1, cracking, modulus / 10)
    return tag


@cache
def fibre_section(section: int) -> int:
    _name, biaxial, fibres = SECTIONS[section]
    materials = [fibre_material(fibre[0]) for fibre in fibres]
    tag = new_tag()
    if biaxial:
        ops.section("Fiber", tag, "-GJ", 1e12)  # torsion is in the member's elastic part
    else:
        ops.model("basic", "-ndm", 2, "-ndf", 3)  # a section in layers, which bends about z only
        ops.section("Fiber", tag)
    for material, (_material, y, z, area) in zip(materials, fibres):
        ops.fiber(y, z, area, material)
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    return tag


def spring_material(law: tuple[float, ...], length: float, bearing: bool = False) -> int:
    """A spring between a member's ends, as force against deformation over length."""
    stiffness, *failure = law
    if not failure:
        return elastic_material(stiffness * length)
    strength, loss_start, loss_end, residual = failure
    yielding = strength / stiffness
    points = [(strength, yielding / length), (1.001 * strength, max(loss_start, 1.01 * yielding) / length),
              (residual * strength, loss_end / length)]
    if not bearing:
        return three_lines(points, points)
    # A strut carries no tension, and unloads along the curve that it came by.
    forces, strains = zip(*reversed([*points, (residual * strength, 1.0)]))
    tag = new_tag()
    ops.uniaxialMaterial("ElasticMultiLinear", tag, "-strain", *(-strain for strain in strains), 0.0, 1.0,
                         "-stress", *(-force for force in forces), 0.0, 0.0)
    return tag


@cache
def member_sections(kind: int) -> int:
    length, stations, (axial, torsion, about_z, about_y), places, shears, releases = KINDS[kind]
    sections = [(fibre_section(section), place, weight / length) for section, place, weight in stations]
    elastic = new_tag()
    ops.section("Elastic", elastic, 1.0, axial, about_z, about_y, 1.0, torsion)
    sections += [(elastic, place, 0.5) for place in places]
    for force, law in shears:
        spring = new_tag()
        ops.section("Aggregator", spring, spring_material(law, length), force)
        sections.append((spring, 0.5, 1.0))
    return in_series(sections + release_sections(releases, {"T": torsion, "My": about_y, "Mz": about_z}))


def build_members_and_weights() -> None:
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, weight in WEIGHTS:
        ops.load(node, 0.0, 0.0, -weight, 0.0, 0.0, 0.0)
    for _name, start, end, kind, z_axis, loads in MEMBERS:
        upright = ops.nodeCoord(start, 3) != ops.nodeCoord(end, 3)
        tag = new_tag()
        ops.element("forceBeamColumn", tag, start, end, transformation("PDelta" if upright else "Linear", z_axis),
                    member_sections(kind), "-iter", 30, 1e-8)
        for place, load in enumerate(loads, start=1):
            ops.eleLoad("-ele", tag, "-type", "-beamPoint", -load, 0.0, place / (len(loads) + 1))


def build_struts() -> None:
    """Called once gravity is carried, since masonry is laid in a frame that already stands."""
    for _name, foot, top, law in STRUTS:
        length = math.dist(ops.nodeCoord(foot), ops.nodeCoord(top))
        ops.element("Truss", new_tag(), foot, top, 1.0, spring_material(law, length, bearing=True))


# The lateral pattern adds up to the building's weight, so that it dwarfs what a step leaves out of balance.
WEIGHT = max(100.0, sum(row[1] for row in WEIGHTS) + sum(sum(row[-1]) for row in MEMBERS))
TOLERANCE = 1e-5 * WEIGHT


def start_analysis() -> None:
    """Anew whenever elements are added, since the sparse solver would keep its old pattern."""
    ops.wipeAnalysis()
    # When it iterates, the transformation method misplaces nodes that are both held and on a rigid floor.
    on_floors = {node for floor in FLOORS for node in floor[-1]}
    if any(node in on_floors for node, _held in HELD):
        choose_solver("Penalty", 1e13, 1e13)
    else:
        choose_solver("Transformation")
    ops.test("NormUnbalance", TOLERANCE, 12)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.25)
    ops.analysis("Static")


def try_step() -> bool:
    """Newton's method, and if that fails, slower ones that are harder to throw off."""
    for algorithm, iterations in ((("Newton",), 12), (("KrylovNewton",), 40), (("NewtonLineSearch", 0.8), 25)):
        ops.test("NormUnbalance", TOLERANCE, iterations)
        ops.algorithm(*algorithm)
        if ops.analyze(1) == 0:
            return True
    return False


def advance(integrator: tuple, size: float, halvings: int = 6) -> bool:
    """One step, or its two halves."""
    ops.integrator(*integrator, size)
    return try_step() or (halvings > 0 and all(advance(integrator, size / 2, halvings - 1) for _ in range(2)))


def push() -> bool:
    """Prints the capacity curve as it goes. False if a step found no equilibrium."""
    sense = math.copysign(1.0, ROOF_TARGET)
    ops.pattern("Plain", 2, 1)
    for floor, share in zip(FLOORS, FLOOR_SHARES):
        ops.load(floor[1], *(sense * share * WEIGHT if freedom == PUSH_FREEDOM else 0.0 for freedom in range(1, 7)))
    roof = FLOORS[-1][1]
    origin = ops.nodeDisp(roof, PUSH_FREEDOM)
    print("step  roof displacement (m)  base shear (kN)")
    peak = 0.0
    converged = True
    for step in range(STEPS + 1):
        # The first step starts with a nudge, which shows the solver which struts bear and which cracks open.
        shares = {0: (), 1: (0.001, 0.05, 0.949)}.get(step, (1.0,))
        control = ("DisplacementControl", roof, PUSH_FREEDOM)
        converged = all(advance(control, share * ROOF_TARGET / STEPS) for share in shares)
        if not converged:
            print(f"Step {step} found no equilibrium, so the curve ends here. That is not proof of a collapse.")
            break
        shear = ops.getTime() * WEIGHT
        peak = max(peak, shear)
        print(f"{step:4d}  {abs(ops.nodeDisp(roof, PUSH_FREEDOM) - origin):21.5f}  {shear:15.2f}", flush=True)
        if shear < 0.2 * peak:
            print("The base shear has fallen below a fifth of its peak.")
            break
    print(f"Peak base shear: {peak:.2f} kN")
    return converged


def main() -> None:
    if not SHOW_SOLVER_WARNINGS:
        ops.logFile(os.devnull, "-noEcho")
    build_nodes()
    build_members_and_weights()
    start_analysis()
    if not all(advance(("LoadControl",), 0.25) for _ in range(4)):
        raise SystemExit("No equilibrium was found under gravity.")
    ops.loadConst("-time", 0.0)
    build_struts()
    start_analysis()
    if not push():
        raise SystemExit(3)


if __name__ == "__main__":
    main()
