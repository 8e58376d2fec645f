#pragma once

#include "solver/nonlinear/elements/member_plan.h"
#include "solver/nonlinear/fibres/fibre_section.h"

namespace kokoh {

/// A force-based member in its basic system, free of rigid-body motion.
///
/// Its forces are the section moments at its start and end in each plane, then the tension if it has two planes, then
/// the torque. With one plane it is free to lengthen, as a beam in a rigid floor must be. Given the deformations that
/// work on those forces, it minimises its incremental potential over the deformations of its stations and springs.
template <int Planes>
class FibreMember {
public:
    static constexpr int axial = Planes == 2 ? 4 : -1;
    static constexpr int size = Planes == 2 ? 6 : 3;

    explicit FibreMember(const MemberPlan& plan);

    /// False if it is not yet in balance inside.
    bool deform(const SmallVector<size>& deformation, const StepConditions& conditions);
    const SmallVector<size>& force() const { return m_force; }
    void findStiffness(bool softening, SmallMatrix<size>& matrix) const;
    SmallVector<size> strength() const;
    void commit();
    void revert();

    int stationCount() const { return static_cast<int>(m_stations.size()); }
    const FibreSection& section(int station) const { return m_stations[station].section; }
    Metres weight(int station) const { return m_stations[station].weight; }
    SectionVector forcesAt(int station) const;
    Kilonewtons springShear(int plane) const { return (m_force[2 * plane + 1] - m_force[2 * plane]) * m_perLength; }
    const Spring& shearSpring(int plane) const { return m_shears[plane].spring; }
    /// What the span's loads add to the shear in the spring of plane 0.
    Kilonewtons spanShear(bool atEnd) const { return m_spanShear[atEnd ? 1 : 0]; }
    Kilonewtons shearStrength() const {
        return shearSpring(0).law().strength + std::max(m_spanShear[0], -m_spanShear[1]);
    }

private:
    static constexpr int parts = Planes + 1; ///< of a section's deformation
    static constexpr int coupled = size - 1; ///< every force but the torque
    using Forces = SmallVector<coupled>;
    using Parts = SmallVector<parts>;

    struct Station {
        FibreSection section;
        double at = 0;
        Metres weight = 0;
        KilonewtonMetres spanMoment = 0;
        Parts deformation{};
        Parts committed{};
        Parts unbalance{};
        Parts change{};
        SmallMatrix<parts> flexibility{};
    };

    struct Shear {
        Spring spring;
        std::optional<ColumnShear> column;
        double ductility = 1;
        double unbalance = 0;
        double change = 0;
        double flexibility = 0;
    };

    static Parts sectionForces(const Forces& forces, double at);
    double shearForce(const Forces& forces, int plane) const;
    /// False if the tangents, when they may soften, leave the member unstable between fixed ends.
    bool invertTangents(bool softening);
    int sectionFlexibility(const Station& station, bool softening, SmallMatrix<parts>& flexibility) const;
    double shearFlexibility(const Shear& shear, bool softening) const;
    void addStation(SmallMatrix<coupled>& total, const Station& station, const SmallMatrix<parts>& flexibility) const;
    int invertFlexibility(SmallMatrix<coupled>& total, const SmallVector<Planes>& shears) const;
    void linearise();
    bool balance(const SmallVector<size>& deformation);
    void findUnbalance();
    /// Newton's change in every unknown; true if it is too small to be worth making.
    bool findChange(const SmallVector<size>& deformation);
    double slopeAlongChange() const;
    double longestStep() const;
    void move(double step);
    /// Gives the forces without looking inside, if the ends have hardly moved since the member was balanced.
    bool followTangent(const SmallVector<size>& deformation);
    void updateShearStrengths();

    std::vector<Station> m_stations;
    std::array<Shear, Planes> m_shears;
    double m_perLength = 0;
    SmallMatrix<coupled> m_remainder{};
    SmallVector<2> m_spanRotation{};
    SmallVector<2> m_spanShear{};
    double m_torsionStiffness = 0;
    std::array<bool, coupled> m_released{};

    double m_gravity = 0;
    double m_viscosity = 0;
    Forces m_carried{}; ///< the forces that go with the stations' present deformations
    Forces m_committed{};
    Forces m_change{};
    Forces m_balancedAt{};
    bool m_balanced = false;
    SmallVector<size> m_force{};
    SmallMatrix<coupled> m_stiffness{};
    bool m_softens = false; ///< m_stiffness holds a negative tangent
    SectionVector m_strength{};
};

using PlaneMember = FibreMember<1>;
using SpaceMember = FibreMember<2>;

extern template class FibreMember<1>;
extern template class FibreMember<2>;

} // namespace kokoh
