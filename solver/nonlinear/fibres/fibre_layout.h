#pragma once

#include "solver/nonlinear/fibres/materials.h"

#include <memory>
#include <vector>

namespace kokoh {

/// Axial strain (tension is positive), then the curvatures that shorten the +z and the +y face; or the axial force
/// and moments that work on them.
using SectionVector = std::array<double, 3>;

/// Where something reaches in a section: y across the width, z along the depth.
struct Outline {
    Metres halfWidth = 0;
    Metres bottom = 0; ///< the least z
    Metres top = 0;
    bool circular = false;

    /// The largest tensile and the largest compressive strain within it.
    double stretch(const SectionVector& deformation) const {
        return deformation[0] + bending(deformation[1], deformation[2]);
    }
    double squeeze(const SectionVector& deformation) const {
        return bending(-deformation[1], -deformation[2]) - deformation[0];
    }

private:
    double bending(double aboutY, double aboutZ) const {
        if (circular)
            return halfWidth * std::sqrt(aboutY * aboutY + aboutZ * aboutZ);
        return std::max(-aboutY * bottom, -aboutY * top) + std::abs(aboutZ) * halfWidth;
    }
};

/// A section cut into fibres, shared by every place that has that section.
struct FibreLayout {
    std::vector<ConcreteBlock> concrete;
    std::vector<SteelBlock> steel;
    SteelLaw steelLaw;
    float concreteModulus = 0;
    float crackingStress = 0; ///< 0 if concrete carries no tension
    bool biaxial = true;      ///< otherwise it is cut into layers and bends about y only

    Outline faces;
    Outline core;
    Outline bars;
    double crushingStrain = 0; ///< of the core
    SectionVector rigidity{};  ///< gross E·A and E·I
    SectionVector strength{};  ///< the order of the forces at which its bars yield

    // What keeps a lightly strained section cheap.
    double firstPeakStrain = HUGE_VAL;           ///< the least of its concrete fibres'
    double yieldStrain = 0;                      ///< of its bars
    std::array<SectionVector, 3> barStiffness{}; ///< of all of them together, while they are elastic
};

using SharedLayout = std::shared_ptr<const FibreLayout>;

/// These need a reinforced section.
SharedLayout columnFibres(const Section& section, const ExpectedMaterials& materials);
SharedLayout beamFibres(const Section& section, const ExpectedMaterials& materials, BeamZone zone, bool biaxial);
/// With z along the wall.
SharedLayout wallFibres(const Section& section, const ExpectedMaterials& materials, Metres length);
/// The strip of wall over an opening, bending in its plane on the wall's horizontal bars.
SharedLayout spandrelFibres(const Section& section, const ExpectedMaterials& materials, Metres depth);

} // namespace kokoh
