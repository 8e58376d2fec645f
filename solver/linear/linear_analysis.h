#pragma once

#include "solver/linear/static_result.h"

#include <memory>
#include <optional>
#include <vector>

namespace kokoh {

/// A hinge put into a span's end, which holds a given moment instead of resisting rotation.
struct InsertedHinge {
    int span = 0;
    bool atEnd = false;
    KilonewtonMetres moment = 0; ///< as SectionForces::momentY
    bool minor = false;          ///< about the z axis instead, holding momentZ
};

struct LinearOptions {
    /// Indices of parts that give neither stiffness nor load. A joint left with nothing on it is held.
    std::vector<int> removedSpans;
    std::vector<int> removedPanels;
    /// Their moments act in a solve whose Loading asks for them.
    std::vector<InsertedHinge> hinges;
    /// Leaves out the stiffness of walls and infill, as the dual system's frame-only check does. For lateral loads.
    bool framesOnly = false;
    bool withoutInfill = false;
    std::optional<bool> pDelta; ///< the building's own setting if absent
    Metres wallMeshSize = 2.4;
    /// Puts everything on very soft springs, so that a mechanism shows as huge displacements and is not refused.
    /// Only solve() may then be called.
    bool holdMechanisms = false;
    /// If not, slabs that bend are membranes and load their beams, as Loading's lists of factors require.
    bool slabsBend = true;
    Metres slabMeshSize = 1.25;
};

struct JointLoad {
    int joint = 0;
    Six load{};
};

/// One for each of the mesh's masses on the floors that are not rigid; null where all are.
using NodeVectors = std::shared_ptr<const std::vector<Point>>;

struct Loading {
    Gravity gravity; ///< factors; none by default
    FloorVectors floorForces;
    std::vector<JointLoad> jointLoads;
    /// Further factors on the gravity loads of each span, panel and joint; empty for 1 throughout.
    std::vector<double> spanFactors;
    std::vector<double> panelFactors;
    std::vector<double> jointFactors;
    bool hingeMoments = false;
    NodeVectors nodeForces;
};

struct Mode {
    Seconds period = 0;
    FloorVectors shape;        ///< of unit generalised mass
    FloorVector participation; ///< Γ for ground motion along X, along Y and about Z
    FloorVector massShare;     ///< fractions of the whole
    NodeVectors nodeShape;
};

/// The elastic structure, meshed and factorised once. Its queries may be called from several threads.
class LinearAnalysis {
public:
    /// Throws InputError, naming a member, if the structure is a mechanism or buckles under its weight.
    explicit LinearAnalysis(SharedStructure structure, const LinearOptions& options = {});
    ~LinearAnalysis();

    const Structure& structure() const;
    const SharedStructure& sharedStructure() const;

    /// Costs almost nothing: the structure is condensed onto its floors.
    FloorVectors floorMotions(const FloorVectors& forces) const;
    /// Displacements and forces everywhere. Throws AnalysisError if the reactions do not balance the loads.
    StaticResult solve(const Loading& loading) const;

    /// The longest `count` modes, or all if there are fewer. Throws InputError if there is no mass.
    std::vector<Mode> modes(int count) const;
    /// The inertia forces ω²·M·φ, summed on each floor.
    FloorVectors inertiaForces(const Mode& mode) const;
    /// Those forces where they act, under which solve() gives the mode's shape and forces everywhere.
    Loading inertiaLoading(const Mode& mode) const;
    /// For each floor, the point where a force on that floor alone does not twist it.
    std::vector<Point> centresOfRigidity() const;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace kokoh
