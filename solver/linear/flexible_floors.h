#pragma once

#include "solver/linear/element_system.h"
#include "solver/linear/mesh.h"

namespace kokoh {

/// Between the three values of each floor and the nodes of the floors that are not rigid. A force spreads as the mass
/// does, and a motion is the mean weighted by mass, so that the two do equal work. The mesh must outlive it.
class FloorSpread {
public:
    /// One for each of the mesh's masses.
    using Points = std::vector<Point>;

    FloorSpread(const Structure& structure, const Mesh& mesh);

    /// The structure's floors, with the polar inertia of their nodes.
    const std::vector<Floor>& floors() const { return m_floors; }
    const std::vector<NodeMass>& masses() const { return m_mesh.masses; }
    /// Either list may be empty.
    void addLoads(const FloorVectors& floorForces, const Points& nodeForces, ElementLoads& loads) const;
    Points nodeMotions(const ElementSolution& solution) const;
    /// Zero on rigid floors.
    FloorVectors meanOf(const Points& motions) const;
    FloorVectors floorMotions(const ElementSolution& solution) const;
    /// How the nodes would move if their floors were rigid.
    Points rigidMotions(const FloorVectors& motions) const;

private:
    /// Of a force and of a torque on its floor.
    struct NodeShare {
        double share = 0;
        Point arm;
        double turnShare = 0; ///< the share over the floor's squared radius of gyration
    };

    const Mesh& m_mesh;
    std::vector<Floor> m_floors;
    std::vector<NodeShare> m_shares;
};

/// The sway of a building with floors that are not rigid, by Rayleigh and Ritz. The basis starts from the floors' rigid
/// motions, so its modes always hold all of the mass, and takes in deformations of the floors until the longest
/// modes have converged.
class FloorBasis {
public:
    FloorBasis(const ElementSystem& system, const FloorSpread& spread);

    /// Three rows a floor.
    std::vector<double> floorFlexibility() const;
    void converge(int count);
    std::vector<Mode> modes(int count) const;

private:
    using Points = FloorSpread::Points;

    std::size_t floorRows() const { return 3 * m_spread->floors().size(); }
    std::vector<double> flexibility(std::size_t size) const;
    double massProduct(const Points& a, const Points& b) const;
    Points shapeOf(const Mode& mode, const std::vector<double>& amplitudes) const;
    void respondTo(const std::vector<ElementLoads>& loads);
    /// Returns how many of them were new.
    std::size_t extend(std::vector<Points> shapes);

    const ElementSystem* m_system;
    const FloorSpread* m_spread;
    std::vector<Points> m_deformations; ///< of unit mass, at right angles to each other and to the rigid motions
    // By coordinate, the floors' first: what a unit force on it does.
    std::vector<Points> m_responses;
    std::vector<std::vector<double>> m_rows; ///< the lower triangle of the flexibility
};

} // namespace kokoh
