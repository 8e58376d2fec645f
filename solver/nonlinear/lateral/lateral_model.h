#pragma once

#include "solver/nonlinear/lateral/freedoms.h"
#include "solver/nonlinear/lateral/hinge_gauges.h"
#include "solver/nonlinear/lateral/member_planner.h"

namespace kokoh {

/// A building's members as nonlinear elements between rigid floors, under the loads of its seismic weight.
class LateralModel {
public:
    /// The structure must have passed requireLateralModel.
    explicit LateralModel(const Structure& structure);

    Assembly& assembly() { return m_assembly; }
    const Freedoms& freedoms() const { return m_freedoms; }
    const HingeGauges& gauges() const { return m_gauges; }
    const Piece& pieceOf(int element) const { return m_pieces[element]; }

    /// Once gravity is carried: builds the infill into its deflected frame, and calibrates the hinges.
    void finishGravity();
    std::vector<InfillResponse> infillResponses() const;

private:
    template <class Basic>
    Basic& add(Basic basic, const Placement& placement, const Piece& piece);
    void addWeight(int joint, Kilonewtons weight, Vector3 offset = {});
    void addSpanLoads(int start, int end, const SimpleSpan& loads, Vector3 offset = {});
    void addWalls(MemberPlanner& planner);
    void addPanels(MemberPlanner& planner);
    void addBands(MemberPlanner& planner);
    void addSpandrel(const MemberPlan& plan, int panel, int start, int end);
    Placement placeLevel(int start, int end) const;
    void addSpans(MemberPlanner& planner);
    void addInfills();
    void addSupports();
    Vector3 positionOf(int joint) const { return m_structure.joints[joint].position; }

    const Structure& m_structure;
    Assembly m_assembly;
    Freedoms m_freedoms;
    HingeGauges m_gauges;
    std::vector<Piece> m_pieces;
    std::map<std::pair<int, int>, int> m_wallEdges; ///< joints, the lower number first, to a solid panel along them
    std::vector<std::array<Link*, 2>> m_struts;     ///< for each infill bay; null where there are none
};

} // namespace kokoh
