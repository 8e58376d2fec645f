#pragma once

#include "solver/nonlinear/fibres/fibre_layout.h"
#include "solver/nonlinear/response.h"

namespace kokoh {

struct SectionResponse {
    SectionVector force{};
    std::array<SectionVector, 3> tangent{};
};

/// The fibres of one place in a member, with their history. It does not iterate, so any element may use it.
class FibreSection {
public:
    explicit FibreSection(SharedLayout layout);

    const FibreLayout& layout() const { return *m_layout; }
    /// Strains the fibres from their committed state. Any number of trials may come before a commit.
    const SectionResponse& deform(const SectionVector& deformation);
    const SectionResponse& response() const { return m_response; }
    const SectionVector& deformation() const { return m_deformation; }
    /// Keeps the last trial as history.
    void commit();
    /// The worst that any committed deformation has done.
    HingeState state() const { return m_state; }

private:
    SharedLayout m_layout;
    std::vector<Lanes> m_history;
    // Where in it the committed and the trial history begin. They change places at a commit.
    std::array<int, 2> m_concrete{};
    std::array<int, 2> m_bars{};
    bool m_tried = false;
    /// Until a bar may have yielded, the bars are one elastic matrix and have no history.
    bool m_barsElastic = true;
    bool m_barsStayElastic = true; ///< in the last trial
    HingeState m_state = HingeState::Elastic;
    SectionVector m_deformation{};
    SectionResponse m_response;
};

struct YieldPoint {
    double curvature = 0; ///< both are magnitudes
    KilonewtonMetres moment = 0;
    bool byBars = true; ///< otherwise the concrete reached a strain of 0.003 first
};

/// Of a virgin section under an axial force (tension is positive), bent in plane 0 (about y) or 1 in the sense ±1.
YieldPoint firstYield(const SharedLayout& layout, Kilonewtons axialForce, int plane, double sense);

} // namespace kokoh
