#include "solver/linear/flexible_floors.h"

#include "solver/linear/floor_modes.h"

#include <random>

namespace kokoh {
namespace {

void addMultiple(FloorSpread::Points& sum, const FloorSpread::Points& part, double factor) {
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum[i] = sum[i] + part[i] * factor;
}

} // namespace

FloorSpread::FloorSpread(const Structure& structure, const Mesh& mesh) : m_mesh(mesh), m_floors(structure.floors) {
    std::vector<double> totals(m_floors.size());
    const auto weightOf = [&](const NodeMass& mass) { return m_floors[mass.floor].weight > 0 ? mass.mass : 1; };
    for (const NodeMass& mass : masses())
        totals[mass.floor] += weightOf(mass);
    std::vector<Point> centres(m_floors.size());
    for (const NodeMass& mass : masses()) {
        const Point arm = mesh.model.nodes[mass.node].position.plan() - m_floors[mass.floor].centreOfMass;
        m_shares.push_back({weightOf(mass) / totals[mass.floor], arm});
        centres[mass.floor] = centres[mass.floor] + arm * m_shares.back().share;
    }
    std::vector<SquareMetres> gyrations(m_floors.size());
    for (std::size_t i = 0; i < m_shares.size(); ++i) {
        NodeShare& node = m_shares[i];
        node.arm = node.arm - centres[masses()[i].floor];
        gyrations[masses()[i].floor] += node.share * dot(node.arm, node.arm);
    }
    for (std::size_t i = 0; i < m_shares.size(); ++i) {
        const int floor = masses()[i].floor;
        const bool spread = gyrations[floor] > 1e-12;
        m_shares[i].turnShare = spread ? m_shares[i].share / gyrations[floor] : 0;
        m_floors[floor].polarInertia = spread ? m_floors[floor].mass() * gyrations[floor] : 0;
    }
}

void FloorSpread::addLoads(const FloorVectors& floorForces, const Points& nodeForces, ElementLoads& loads) const {
    loads.nodes.resize(m_mesh.model.nodes.size());
    loads.diaphragms = floorForces;
    for (std::size_t i = 0; i < m_shares.size(); ++i) {
        const NodeShare& node = m_shares[i];
        Point force = nodeForces.empty() ? Point() : nodeForces[i];
        if (!floorForces.empty()) {
            const FloorVector& whole = floorForces[masses()[i].floor];
            force =
                force + Point{whole.x, whole.y} * node.share + perpendicular(node.arm) * (whole.rz * node.turnShare);
            loads.diaphragms[masses()[i].floor] = {};
        }
        loads.nodes[masses()[i].node][0] += force.x;
        loads.nodes[masses()[i].node][1] += force.y;
    }
}

FloorSpread::Points FloorSpread::nodeMotions(const ElementSolution& solution) const {
    Points motions;
    motions.reserve(m_shares.size());
    for (const NodeMass& mass : masses())
        motions.push_back({solution.motions[mass.node][0], solution.motions[mass.node][1]});
    return motions;
}

FloorVectors FloorSpread::meanOf(const Points& motions) const {
    FloorVectors means(m_floors.size());
    for (std::size_t i = 0; i < m_shares.size(); ++i) {
        FloorVector& mean = means[masses()[i].floor];
        mean.x += m_shares[i].share * motions[i].x;
        mean.y += m_shares[i].share * motions[i].y;
        mean.rz += m_shares[i].turnShare * cross(m_shares[i].arm, motions[i]);
    }
    return means;
}

FloorVectors FloorSpread::floorMotions(const ElementSolution& solution) const {
    FloorVectors motions = meanOf(nodeMotions(solution));
    for (std::size_t floor = 0; floor < motions.size(); ++floor) {
        if (!m_mesh.model.diaphragms[floor].held[0])
            motions[floor] = solution.diaphragms[floor];
    }
    return motions;
}

FloorSpread::Points FloorSpread::rigidMotions(const FloorVectors& motions) const {
    Points moved;
    moved.reserve(m_shares.size());
    for (std::size_t i = 0; i < m_shares.size(); ++i) {
        const FloorVector& motion = motions[masses()[i].floor];
        moved.push_back(Point{motion.x, motion.y} + perpendicular(m_shares[i].arm) * motion.rz);
    }
    return moved;
}

FloorBasis::FloorBasis(const ElementSystem& system, const FloorSpread& spread) : m_system(&system), m_spread(&spread) {
    std::vector<ElementLoads> loads;
    for (std::size_t row = 0; row < floorRows(); ++row) {
        FloorVectors forces(spread.floors().size());
        forces[row / 3].*floorParts[row % 3] = 1;
        spread.addLoads(forces, {}, loads.emplace_back());
        if (loads.size() == ElementSystem::cheapestBatch || row + 1 == floorRows())
            respondTo(std::exchange(loads, {}));
    }
}

double FloorBasis::massProduct(const Points& a, const Points& b) const {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        sum += m_spread->masses()[i].mass * dot(a[i], b[i]);
    return sum;
}

void FloorBasis::respondTo(const std::vector<ElementLoads>& loads) {
    for (const ElementSolution& solution : m_system->motionsUnder(loads)) {
        const FloorVectors floors = m_spread->floorMotions(solution);
        const Points& response = m_responses.emplace_back(m_spread->nodeMotions(solution));
        std::vector<double>& row = m_rows.emplace_back();
        for (std::size_t column = 0; column < m_rows.size(); ++column)
            row.push_back(column < floorRows() ? floors[column / 3].*floorParts[column % 3]
                                               : massProduct(m_deformations[column - floorRows()], response));
    }
}

std::size_t FloorBasis::extend(std::vector<Points> shapes) {
    const std::size_t before = m_deformations.size();
    std::vector<ElementLoads> loads;
    for (Points& shape : shapes) {
        const double size = massProduct(shape, shape);
        // The second pass takes out what rounding left of the first.
        for (int pass = 0; pass < 2; ++pass) {
            addMultiple(shape, m_spread->rigidMotions(m_spread->meanOf(shape)), -1);
            for (const Points& known : m_deformations)
                addMultiple(shape, known, -massProduct(known, shape));
        }
        const double left = massProduct(shape, shape);
        if (left <= 1e-16 * size)
            continue;
        Points inertia(shape.size());
        for (std::size_t i = 0; i < shape.size(); ++i) {
            shape[i] = shape[i] * (1 / std::sqrt(left));
            inertia[i] = shape[i] * m_spread->masses()[i].mass;
        }
        m_deformations.push_back(std::move(shape));
        m_spread->addLoads({}, inertia, loads.emplace_back());
        if (loads.size() == ElementSystem::cheapestBatch)
            respondTo(std::exchange(loads, {}));
    }
    respondTo(loads);
    return m_deformations.size() - before;
}

std::vector<double> FloorBasis::flexibility(std::size_t size) const {
    std::vector<double> matrix(size * size);
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j <= i; ++j)
            matrix[i * size + j] = matrix[j * size + i] = m_rows[i][j];
    }
    return matrix;
}

std::vector<double> FloorBasis::floorFlexibility() const {
    return flexibility(floorRows());
}

FloorBasis::Points FloorBasis::shapeOf(const Mode& mode, const std::vector<double>& amplitudes) const {
    Points shape = m_spread->rigidMotions(mode.shape);
    for (std::size_t i = 0; i < amplitudes.size(); ++i)
        addMultiple(shape, m_deformations[i], amplitudes[i]);
    return shape;
}

void FloorBasis::converge(int count) {
    if (m_deformations.empty()) {
        // Symmetry can hide a mode of the floors themselves from every rigid motion; random shapes bring it out.
        std::mt19937 random(1); // NOLINT(cert-msc51-cpp): the same modes on every run
        const auto noise = [&] { return static_cast<double>(random() % 2001) / 1000 - 1; };
        std::vector<Points> shapes(ElementSystem::cheapestBatch, Points(m_spread->masses().size()));
        for (Points& shape : shapes)
            std::ranges::generate(shape, [&] { return Point{noise(), noise()}; });
        for (int step = 0; step < 3; ++step) {
            const auto added = static_cast<std::ptrdiff_t>(extend(std::move(shapes)));
            shapes.assign(m_responses.end() - added, m_responses.end());
        }
    }
    // The error of a period goes with the square of its shape's.
    constexpr double allowedError = 1e-3;
    for (int round = 0; round < 50; ++round) {
        std::vector<Points> errors;
        for (const auto& [mode, amplitudes] : ritzModes(m_spread->floors(), flexibility(m_rows.size()), count + 2)) {
            const FloorVectors forces = inertiaForcesOf(m_spread->floors(), mode);
            Points error = shapeOf(mode, amplitudes);
            for (std::size_t row = 0; row < m_responses.size(); ++row)
                addMultiple(error, m_responses[row],
                            row < floorRows() ? -(forces[row / 3].*floorParts[row % 3])
                                              : -square(2 * pi / mode.period) * amplitudes[row - floorRows()]);
            if (massProduct(error, error) > square(allowedError))
                errors.push_back(std::move(error));
        }
        if (extend(std::move(errors)) == 0)
            return;
    }
}

std::vector<Mode> FloorBasis::modes(int count) const {
    std::vector<Mode> found;
    for (auto& [mode, amplitudes] : ritzModes(m_spread->floors(), flexibility(m_rows.size()), count)) {
        mode.nodeShape = std::make_shared<const Points>(shapeOf(mode, amplitudes));
        found.push_back(std::move(mode));
    }
    return found;
}

} // namespace kokoh
