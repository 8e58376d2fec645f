#include "solver/fall/moving_mesh.h"

#include "model/text.h"
#include "solver/collapse/removal.h"

namespace kokoh {
namespace {

/// On the square of the stable step.
constexpr double stabilityMargin = 1.15;
constexpr Seconds longestStep = 5e-4;
/// Below this step, a few very short members are given more inertia instead, up to a share of the whole mass.
constexpr Seconds shortStep = 1e-4;
constexpr double addedMassShare = 0.002;

constexpr int bodiesInBatch = 32;
constexpr int blocksInBatch = 2;
/// With fewer, handing the work over costs as much as it saves.
constexpr int leastSegmentsPerThread = 200;

int batchCount(size_t items, int inBatch) {
    return (static_cast<int>(items) + inBatch - 1) / inBatch;
}

template <class Item>
std::span<Item> batchOf(std::vector<Item>& items, int batch, size_t inBatch) {
    return std::span(items).subspan(batch * inBatch, std::min(inBatch, items.size() - batch * inBatch));
}

Vector3 alongEach(const std::array<bool, 6>& held, int first, double value) {
    return {held[first] ? 0 : value, held[first + 1] ? 0 : value, held[first + 2] ? 0 : value};
}

/// The sums of the rows' magnitudes, for a unit spring along that direction.
Vector3 rowSums(Vector3 direction) {
    const Vector3 size{std::abs(direction.x), std::abs(direction.y), std::abs(direction.z)};
    return size * (size.x + size.y + size.z);
}

/// A release acts half a segment from its joint. Where every member is released, the joint is therefore a short link
/// between pins, which a column or brace in compression would snap through. Fixing it to one of them changes no force.
void steadyLooseJoints(const FallMesh& mesh, std::span<const MovingSegment> segments, std::span<SegmentBlock> blocks) {
    for (const int bending : {1, 2}) {
        std::vector<bool> steady(mesh.nodes.size());
        std::map<int, int> firstUpright;
        for (int index = 0; index < std::ssize(segments); ++index) {
            const FallSegment& segment = mesh.segments[index];
            if (!segments[index].whole())
                continue;
            for (const int node : segment.nodes) {
                if (blocks[index / laneCount].perGauge[bending][index % laneCount] > 0)
                    steady[node] = true;
                else if (segment.axes.x.z != 0)
                    firstUpright.try_emplace(node, index);
            }
        }
        for (const auto& [node, index] : firstUpright) {
            if (!steady[node] && !mesh.nodes[node].held[4] && mesh.nodes[node].springs[4] == 0)
                blocks[index / laneCount].perGauge[bending][index % laneCount] =
                    static_cast<float>(1 / mesh.segments[index].gauge);
        }
    }
}

} // namespace

MovingMesh::MovingMesh(SharedMesh mesh, double dampingRatio, int threads, double stepShare)
    : m_mesh(std::move(mesh)), m_links(*m_mesh), m_contact(*m_mesh), m_damping(dampingRatio, 0),
      m_team(std::min(threads, static_cast<int>(m_mesh->segments.size()) / leastSegmentsPerThread)) {
    Kilonewtons weight = 0;
    for (const FallNode& node : m_mesh->nodes) {
        if (node.springs != Six{})
            m_sprung.push_back(static_cast<int>(m_bodies.size()));
        m_bodies.push_back({node.rest, node.weight});
        weight += node.weight;
    }
    m_segments.reserve(m_mesh->segments.size());
    m_blocks.resize(batchCount(m_mesh->segments.size(), laneCount));
    m_endLoads.resize(2 * m_blocks.size() * laneCount);
    m_supplied.resize(batchCount(m_bodies.size(), bodiesInBatch));
    m_absorbed.resize(batchCount(m_blocks.size(), blocksInBatch) + 1);
    for (int index = 0; index < std::ssize(m_mesh->segments); ++index)
        m_segments.emplace_back(m_mesh->segments[index], m_mesh->nodes, m_blocks[index / laneCount], index % laneCount);
    steadyLooseJoints(*m_mesh, m_segments, m_blocks);
    boundStiffness();

    const auto addedMass = [&](Seconds step) {
        double added = 0;
        for (size_t node = 0; node < m_least.size(); ++node) {
            if (m_mesh->nodes[node].level != 0)
                added += std::max(0.0, m_least[node].mass * square(step) - weightOf(node) / gravityAcceleration);
        }
        return added;
    };
    const double allowed = addedMassShare * weight / gravityAcceleration;
    m_step = longestStep;
    while (addedMass(m_step) > (m_step > shortStep ? 0 : allowed))
        m_step *= 0.97;
    for (size_t node = 0; node < m_least.size(); ++node)
        m_inertia.push_back({std::max(weightOf(node) / gravityAcceleration, m_least[node].mass * square(m_step)),
                             m_least[node].rotary * square(m_step)});
    m_step *= stepShare;
    m_damping = Damping(dampingRatio, m_step);
    setInertia(m_inertia);
}

// Gershgorin's bound on the highest frequency, node by node, with every section uncracked.
void MovingMesh::boundStiffness() {
    std::vector<Vector3> along(m_bodies.size());
    std::vector<Vector3> about(m_bodies.size());
    std::map<const FibreLayout*, SectionResponse> virgin;
    for (const FallSegment& segment : m_mesh->segments) {
        const auto [entry, added] = virgin.try_emplace(segment.layout.get());
        if (added)
            entry->second = FibreSection(segment.layout).deform({-1e-7, 0, 0});
        const auto& tangent = entry->second.tangent;
        const LocalAxes& axes = segment.axes;
        const auto& springs = segment.springs;
        const double lever = 1.5 * square(segment.gauge);
        for (const int node : segment.nodes) {
            along[node] = along[node] + rowSums(axes.x) * (2 * tangent[0][0] / segment.gauge) +
                          rowSums(axes.y) * (3 * springs[0].stiffness) + rowSums(axes.z) * (3 * springs[1].stiffness);
            const double bending = 2 * std::max(tangent[1][1], tangent[2][2]) / segment.gauge;
            // A hinge turns a segment against its node, so no axis is taken to be the softer.
            about[node].x += std::max(bending + lever * std::max(springs[0].stiffness, springs[1].stiffness),
                                      2 * springs[2].stiffness);
        }
    }
    for (const FallInfill& infill : m_mesh->infills) {
        for (int corner = 0; corner < 4; ++corner)
            along[infill.corners[corner]] =
                along[infill.corners[corner]] + Vector3{2, 2, 2} * infill.struts[corner % 2].stiffness;
    }
    const double factor = stabilityMargin * m_damping.stiffening() / 4;
    for (size_t node = 0; node < m_bodies.size(); ++node) {
        const Six& springs = m_mesh->nodes[node].springs;
        m_least.push_back(
            {factor * std::max({along[node].x + springs[0], along[node].y + springs[1], along[node].z + springs[2]}),
             factor * (about[node].x + std::max({springs[3], springs[4], springs[5]}))});
    }
}

void MovingMesh::setInertia(const std::vector<Inertia>& inertia) {
    for (size_t node = 0; node < m_bodies.size(); ++node) {
        const std::array<bool, 6>& held = m_mesh->nodes[node].held;
        const bool joined = inertia[node].rotary > 0;
        Body& body = m_bodies[node];
        body.mobility = alongEach(held, 0, joined ? 1 / inertia[node].mass : 0);
        body.spinMobility = alongEach(held, 3, joined ? 1 / inertia[node].rotary : 0);
        body.velocity = body.spin = {};
    }
}

void MovingMesh::fitInfill() {
    for (const FallInfill& infill : m_mesh->infills) {
        for (int foot = 0; foot < 2; ++foot) {
            const std::array<int, 2> ends{infill.corners[foot], infill.corners[foot + 2]};
            m_diagonals.push_back(
                {Spring(infill.struts[foot]), ends, norm(m_bodies[ends[1]].place - m_bodies[ends[0]].place)});
        }
    }
}

Damage MovingMesh::infillDamage(int infill) const {
    Damage damage = Damage::Elastic;
    for (const Diagonal& diagonal : std::span(m_diagonals).subspan(2 * static_cast<size_t>(infill), 2)) {
        const Damage yielded = diagonal.spring.hasLostStrength() ? Damage::Failing : Damage::Yielded;
        if (diagonal.gone || diagonal.spring.hasYielded())
            damage = std::max(damage, diagonal.gone ? Damage::Broken : yielded);
    }
    return damage;
}

void MovingMesh::remove(const Piece& piece) {
    std::vector<bool> joined(m_bodies.size());
    for (size_t index = 0; index < m_segments.size(); ++index) {
        const FallSegment& segment = m_mesh->segments[index];
        if (m_mesh->parts[segment.part].piece == piece)
            m_segments[index].remove();
        if (m_segments[index].damage() != Damage::Removed)
            joined[segment.nodes[0]] = joined[segment.nodes[1]] = true;
    }
    for (size_t node = 0; node < m_bodies.size(); ++node) {
        if (!joined[node]) {
            m_inertia[node] = m_least[node] = {};
            m_bodies[node] = {m_bodies[node].place, m_bodies[node].weight, m_bodies[node].turn};
        }
    }
    steadyLooseJoints(*m_mesh, m_segments, m_blocks);
}

template <class Work>
void MovingMesh::forEachBatch(const Work& work) {
    m_team.share(static_cast<int>(m_supplied.size()), [&](int first, int end) {
        for (int batch = first; batch < end; ++batch)
            work(batchOf(m_bodies, batch, bodiesInBatch), batch);
    });
}

void MovingMesh::findForces(Vector3 pull) {
    m_pull = pull;
    m_team.share(batchCount(m_blocks.size(), blocksInBatch), [this](int first, int end) {
        for (int batch = first; batch < end; ++batch) {
            const size_t segment = static_cast<size_t>(batch) * blocksInBatch * laneCount;
            m_absorbed[batch] += loadSegments(batchOf(m_blocks, batch, blocksInBatch), &m_segments[segment],
                                              m_bodies.data(), m_damping, &m_endLoads[2 * segment]);
        }
    });
    forEachBatch([this](std::span<Body> bodies, size_t batch) {
        sumBodyLoads(bodies, &m_links.starts[batch * bodiesInBatch], m_links.loads.data(), m_endLoads.data(), m_pull);
    });
    addStrutsAndSprings();
}

void MovingMesh::addStrutsAndSprings() {
    for (size_t index = 0; index < m_diagonals.size(); ++index) {
        Diagonal& diagonal = m_diagonals[index];
        if (diagonal.gone)
            continue;
        Body& foot = m_bodies[diagonal.nodes[0]];
        Body& top = m_bodies[diagonal.nodes[1]];
        const Vector3 chord = top.place - foot.place;
        const Kilonewtons before = diagonal.spring.force();
        diagonal.spring.deform(diagonal.length - norm(chord));
        m_absorbed.back() += (before + diagonal.spring.force()) / 2 * diagonal.spring.sinceCommit();
        diagonal.spring.commit();
        const Vector3 thrust = unit(chord) * diagonal.spring.force();
        top.force = top.force + thrust;
        foot.force = foot.force - thrust;
        if (std::abs(diagonal.spring.deformation()) > 2 * diagonal.spring.law().lossEnd)
            diagonal.gone = m_diagonals[index ^ 1].gone = true;
    }
    for (const int node : m_sprung) {
        const Six& springs = m_mesh->nodes[node].springs;
        Body& body = m_bodies[node];
        const Vector3 force = eachTimes(shiftOf(node), {springs[0], springs[1], springs[2]});
        const Vector3 moment = eachTimes(body.turn.v * 2, {springs[3], springs[4], springs[5]});
        body.force = body.force - force;
        body.moment = body.moment - moment;
        m_absorbed.back() += (dot(force, body.velocity) + dot(moment, body.spin)) * m_step;
    }
}

void MovingMesh::gatherForces(Point groundAcceleration) {
    findForces(atHeight(groundAcceleration * (-1 / gravityAcceleration), -1));
}

void MovingMesh::moveBatch(std::span<Body> bodies, int batch) {
    m_supplied[batch] += dot(moveBodies(bodies, m_step), m_pull);
}

void MovingMesh::moveFreely(double kept) {
    forEachBatch([this, kept](std::span<Body> bodies, int batch) {
        accelerateBodies(bodies, kept, m_step);
        moveBatch(bodies, batch);
    });
}

void MovingMesh::advance() {
    if (m_contact.skip(m_step)) {
        moveFreely(1);
        return;
    }
    forEachBatch([this](std::span<Body> bodies, int) { accelerateBodies(bodies, 1, m_step); });
    m_contact.resolve(m_bodies, m_segments, m_step);
    forEachBatch([this](std::span<Body> bodies, int batch) { moveBatch(bodies, batch); });
}

FallEnergy MovingMesh::energy() const {
    FallEnergy energy{std::reduce(m_supplied.begin(), m_supplied.end()), 0,
                      std::reduce(m_absorbed.begin(), m_absorbed.end())};
    for (size_t node = 0; node < m_bodies.size(); ++node) {
        const Body& body = m_bodies[node];
        energy.kinetic += (m_inertia[node].mass * dot(body.velocity, body.velocity) +
                           m_inertia[node].rotary * dot(body.spin, body.spin)) /
                          2;
    }
    return energy;
}

std::optional<int> MovingMesh::partGivingWay() const {
    for (size_t index = 0; index < m_segments.size(); ++index) {
        if (m_segments[index].damage() == Damage::Failing || m_segments[index].damage() == Damage::Broken)
            return m_mesh->segments[index].part;
    }
    const auto moved = [&](const FallSegment& segment) { return norm(shiftOf(segment.nodes[1])); };
    const FallSegment& most = *std::ranges::max_element(m_mesh->segments, {}, moved);
    constexpr Metres givenWay = 0.5;
    return moved(most) > givenWay ? std::optional(most.part) : std::nullopt;
}

// Each node gets the least inertia that is stable, the weight comes on smoothly, and the damping is critical for the
// frequency that Rayleigh's quotient gives the shape so far.
std::optional<int> MovingMesh::settle(const JobControl& control) {
    constexpr int rampSteps = 250;
    constexpr int mostSteps = 40000;
    constexpr int checkEvery = 10;
    constexpr double tolerance = 0.01;
    const Damping damping = std::exchange(m_damping, Damping(0, m_step));
    m_damping.pace = {1, 1};
    std::vector<Inertia> least = m_least;
    for (Inertia& inertia : least) {
        const double scale = square(m_step) / damping.stiffening();
        inertia = {inertia.mass * scale, inertia.rotary * scale};
    }
    setInertia(least);
    double kept = 0.97;
    for (int step = 1;; ++step) {
        const double ramp = std::min(1.0, 1.0 * step / rampSteps);
        const double share = ramp * ramp * (3 - 2 * ramp);
        findForces({0, 0, -share});
        if (step % checkEvery == 0 && step > rampSteps / 2) {
            control.advance(step / (step + 1000.0));
            double work = 0;
            double swing = 1e-300;
            double unbalanced = 0;
            double loaded = 0;
            for (int node = 0; node < std::ssize(m_bodies); ++node) {
                const Body& body = m_bodies[node];
                const Vector3 shift = shiftOf(node);
                work -= dot(shift, body.force + Vector3{0, 0, share * weightOf(node)});
                swing += least[node].mass * dot(shift, shift);
                unbalanced += dot(body.force, eachTimes(body.force, body.mobility));
                loaded += square(weightOf(node)) * body.mobility.z;
            }
            if (const std::optional<int> part = partGivingWay())
                return part;
            if (step > rampSteps && unbalanced <= square(tolerance) * loaded)
                break;
            if (step >= mostSteps || !std::isfinite(unbalanced))
                throw AnalysisError(Text::tr("The building did not come to rest under its own weight. Look for a "
                                             "member that is nearly a mechanism."));
            kept = 1 - std::clamp(1.6 * std::sqrt(std::max(0.0, work) / swing) * m_step, 1e-3, 0.1);
        }
        moveFreely(kept);
    }
    m_damping = damping;
    setInertia(m_inertia);
    std::ranges::fill(m_supplied, 0);
    std::ranges::fill(m_absorbed, 0);
    return std::nullopt;
}

void settleIntact(MovingMesh& motion, const JobControl& control) {
    if (const std::optional<int> part = motion.settle(control))
        throw failsUnderOwnWeight(motion.mesh().structure->building, motion.mesh().parts[*part].piece);
    motion.fitInfill();
}

} // namespace kokoh
