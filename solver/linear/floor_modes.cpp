#include "solver/linear/floor_modes.h"

#include "solver/equations/dense_symmetric.h"

namespace kokoh {
namespace {

using Numbers = std::vector<double>;

double dotOf(const Numbers& a, const Numbers& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// The freedoms that have mass, in coordinates scaled by its square root, where the modes are orthonormal.
struct MassFreedoms {
    std::size_t size = 0; ///< of the whole flexibility
    std::vector<std::size_t> rows;
    Numbers roots;
    std::array<Numbers, 3> groundMotions; ///< along X, along Y, and about the whole building's centre of mass
};

MassFreedoms massFreedomsOf(const std::vector<Floor>& floors, const Numbers& flexibility) {
    Point moment;
    double weight = 0;
    for (const Floor& floor : floors) {
        moment = moment + (floor.centreOfMass - floors.front().centreOfMass) * floor.weight;
        weight += floor.weight;
    }
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(flexibility.size())));
    MassFreedoms freedoms{size};
    for (std::size_t row = 0; row < 3 * floors.size(); ++row) {
        const Floor& floor = floors[row / 3];
        const std::size_t part = row % 3;
        const double root = std::sqrt(part == 2 ? floor.polarInertia : floor.mass());
        if (root == 0 || flexibility[row * size + row] == 0)
            continue;
        const Point arm = floor.centreOfMass - floors.front().centreOfMass - moment * (1 / weight);
        freedoms.rows.push_back(row);
        freedoms.roots.push_back(root);
        freedoms.groundMotions[0].push_back(part == 0 ? root : 0);
        freedoms.groundMotions[1].push_back(part == 1 ? root : 0);
        freedoms.groundMotions[2].push_back(root * std::array{-arm.y, arm.x, 1.0}[part]);
    }
    for (std::size_t row = 3 * floors.size(); row < size; ++row) {
        freedoms.rows.push_back(row);
        freedoms.roots.push_back(1);
        for (Numbers& ground : freedoms.groundMotions)
            ground.push_back(0);
    }
    return freedoms;
}

/// Any mix of modes with one period is a mode too. Plane rotations put all of the X mass in the first, then the Y mass.
void alignRepeated(std::span<Eigenpair> pairs, const MassFreedoms& freedoms) {
    for (const Numbers& ground : freedoms.groundMotions) {
        const double negligible = 1e-6 * std::sqrt(dotOf(ground, ground));
        for (std::size_t other = 1; other < pairs.size(); ++other) {
            Numbers& a = pairs[0].vector;
            Numbers& b = pairs[other].vector;
            const Point shares{dotOf(a, ground), dotOf(b, ground)};
            if (norm(shares) <= negligible)
                continue;
            const Point turn = unit(shares);
            for (std::size_t i = 0; i < a.size(); ++i)
                std::tie(a[i], b[i]) = std::pair(turn.x * a[i] + turn.y * b[i], turn.x * b[i] - turn.y * a[i]);
        }
        if (!pairs.empty() && std::abs(dotOf(pairs[0].vector, ground)) > negligible)
            pairs = pairs.subspan(1);
    }
}

RitzMode modeOf(const Eigenpair& pair, const MassFreedoms& freedoms, const Numbers& flexibility,
                std::size_t floorCount) {
    Mode mode{2 * pi * std::sqrt(pair.value)};
    double sign = 1;
    double largestShare = 0;
    for (int part = 0; part < 3; ++part) {
        const Numbers& ground = freedoms.groundMotions[part];
        const double participation = dotOf(pair.vector, ground);
        const double whole = dotOf(ground, ground);
        const double share = whole > 1e-12 ? square(participation) / whole : 0;
        mode.participation.*floorParts[part] = participation;
        mode.massShare.*floorParts[part] = share;
        if (share > largestShare) {
            largestShare = share;
            sign = std::copysign(1.0, participation);
        }
    }
    for (const auto part : floorParts)
        mode.participation.*part *= sign;
    // Freedoms with no mass follow from the inertia forces on the others.
    Numbers forces(freedoms.size);
    Numbers shape(freedoms.size);
    for (std::size_t i = 0; i < freedoms.rows.size(); ++i) {
        forces[freedoms.rows[i]] = sign * freedoms.roots[i] * pair.vector[i] / pair.value;
        shape[freedoms.rows[i]] = sign * pair.vector[i] / freedoms.roots[i];
    }
    mode.shape.resize(floorCount);
    for (std::size_t row = 0; row < 3 * floorCount; ++row)
        mode.shape[row / 3].*floorParts[row % 3] =
            std::ranges::binary_search(freedoms.rows, row)
                ? shape[row]
                : std::inner_product(forces.begin(), forces.end(), &flexibility[row * freedoms.size], 0.0);
    shape.erase(shape.begin(), shape.begin() + static_cast<std::ptrdiff_t>(3 * floorCount));
    return {std::move(mode), std::move(shape)};
}

} // namespace

FloorVectors multiply(const std::vector<double>& flexibility, const FloorVectors& forces) {
    FloorVectors motions(forces.size());
    const double* entry = flexibility.data();
    for (FloorVector& motion : motions) {
        for (const auto part : floorParts) {
            for (const FloorVector& force : forces) {
                motion.*part += entry[0] * force.x + entry[1] * force.y + entry[2] * force.rz;
                entry += 3;
            }
        }
    }
    return motions;
}

FloorVectors inertiaForcesOf(const std::vector<Floor>& floors, const Mode& mode) {
    const double stiffness = square(2 * pi / mode.period);
    FloorVectors forces;
    for (std::size_t i = 0; i < floors.size(); ++i) {
        const FloorVector& shape = mode.shape[i];
        forces.push_back({stiffness * floors[i].mass() * shape.x, stiffness * floors[i].mass() * shape.y,
                          stiffness * floors[i].polarInertia * shape.rz});
    }
    return forces;
}

std::vector<Point> centresOfRigidityOf(const std::vector<Floor>& floors, const std::vector<double>& flexibility) {
    std::vector<Point> centres;
    const std::size_t size = 3 * floors.size();
    for (std::size_t floor = 0; floor < floors.size(); ++floor) {
        const double* twist = &flexibility[(3 * floor + 2) * size + 3 * floor];
        const Point offset = twist[2] > 0 ? Point{-twist[1], twist[0]} * (1 / twist[2]) : Point();
        centres.push_back(floors[floor].centreOfMass + offset);
    }
    return centres;
}

std::vector<Mode> floorModes(const std::vector<Floor>& floors, const std::vector<double>& flexibility, int count) {
    std::vector<Mode> modes;
    for (RitzMode& found : ritzModes(floors, flexibility, count))
        modes.push_back(std::move(found.mode));
    return modes;
}

std::vector<RitzMode> ritzModes(const std::vector<Floor>& floors, const std::vector<double>& flexibility, int count) {
    const MassFreedoms freedoms = massFreedomsOf(floors, flexibility);
    const std::size_t size = freedoms.rows.size();
    Numbers matrix(size * size);
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < size; ++j)
            matrix[i * size + j] = freedoms.roots[i] *
                                   flexibility[freedoms.rows[i] * freedoms.size + freedoms.rows[j]] * freedoms.roots[j];
    }
    count = std::min(count, static_cast<int>(size));
    // Two more than asked, so that the count does not cut through a repeated period.
    std::vector<Eigenpair> pairs = largestEigenpairs(matrix, count + 2);
    for (std::size_t first = 0, end = 0; first < pairs.size(); first = end) {
        for (end = first + 1; end < pairs.size() && pairs[end].value > pairs[first].value * (1 - 1e-6);)
            ++end;
        alignRepeated(std::span(pairs).subspan(first, end - first), freedoms);
    }
    std::vector<RitzMode> modes;
    for (int i = 0; i < count && pairs[i].value > 1e-14 * pairs[0].value; ++i)
        modes.push_back(modeOf(pairs[i], freedoms, flexibility, floors.size()));
    return modes;
}

} // namespace kokoh
