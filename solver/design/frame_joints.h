#pragma once

#include "solver/design/member_rules.h"

namespace kokoh {

/// The strengths of a structure's sections, and how its beams and columns bear on each other at the joints.
class FrameJoints {
public:
    /// Both must outlive it.
    FrameJoints(const Structure& structure, const DesignDemands& demands);

    const Strengths& nominal() const { return m_nominal; }
    const Strengths& probable() const { return m_probable; }

    /// It is infinite at the base, and where a beam has no bars.
    EndMoments probableBeamMoments(int column) const;
    /// The Mn in each of its axes with which a column does its share of the strong-column rule at both ends.
    Point strongColumnShare(int column) const;
    /// The rules of a special frame, for the joint at a column's top.
    void check(Findings& findings, int column) const;
    /// The thickest bar that may pass through the joints at a beam's ends, 18.8.2.3.
    Millimetres thickestBeamBar(int beam) const;

    /// The worst ratio of joint shear at a beam's ends, if it and the beams opposite had these bars.
    double jointShearRatio(int beam, const BeamSection& bars, const BeamStrength& probable) const;

private:
    /// A beam of the sway frame that is held at the joint.
    struct Arm {
        int span = 0;
        double cosine = 0; ///< between the direction of sway and the way that the beam leaves the joint
    };

    std::vector<Arm> arms(int joint, Point direction) const;
    /// The larger, over the two ways of sway, of the sum of value(beam, hogging).
    template <class Value>
    double swaySum(const std::vector<Arm>& arms, Value value) const;
    KilonewtonMetres beamMoment(int joint, Point direction, const Strengths& strengths) const;
    /// The other column at the joint; -1 if there is none.
    int nextColumn(int column, int joint) const;
    bool hasStrongColumnRule(int column, int joint) const;
    bool allHaveRules(int joint) const;
    bool endsAtRoof(int column) const;
    void checkStrongColumn(Findings& findings, int column, Axis axis) const;
    /// barsOf(beam) gives a beam's BeamSection and probable strength.
    template <class BarsOf>
    Finding jointShear(int column, Axis axis, BarsOf barsOf) const;
    void checkJoint(Findings& findings, int column, Axis axis) const;
    /// The columns under a special beam's ends, each with the axes that the beam runs along.
    std::vector<std::pair<int, Axis>> jointsOf(int beam) const;
    double confinementFactor(int column) const;

    const Structure& m_structure;
    const DesignDemands& m_demands;
    Strengths m_nominal;
    Strengths m_probable;
    std::vector<std::vector<int>> m_atJoints;
};

} // namespace kokoh
