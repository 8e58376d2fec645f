#pragma once

#include "model/units.h"

namespace kokoh {

/// The gross section of a column or beam. Its width lies along the member's y axis and its depth along z.
struct GrossSection {
    Metres width = 0;
    Metres depth = 0;
    SquareMetres area = 0;
    SquareMetres shearArea = 0; ///< for shear along the depth; zero leaves shear deformation out
    double inertiaY = 0;        ///< m⁴; a beam's vertical bending
    double inertiaZ = 0;
    double torsionConstant = 0;
    SquareMetres shearAreaAcross = 0; ///< for shear along the width

    bool operator==(const GrossSection&) const = default;
};

/// Webs lie along the depth. A tee's and an angle's flange is at the top, and a channel's and an angle's web at -y.
enum class ProfileShape { I, Box, Pipe, Channel, Tee, Angle, Rectangle, Round, General };

/// Makes a column or beam section an elastic one of this shape, within its b and h. Such a member has no bars, is not
/// checked for strength and never yields. It bends about its centroid and along b and h, even an angle.
struct Profile {
    ProfileShape shape = ProfileShape::I;
    Metres flange = 0;  ///< thickness
    Metres web = 0;     ///< thickness; a pipe's wall
    GrossSection given; ///< of a general section; its width and depth are not used

    bool operator==(const Profile&) const = default;
};

GrossSection rectangleSection(Metres width, Metres depth);
GrossSection roundSection(Metres diameter);
/// A pipe's or round bar's diameter is the depth.
GrossSection profileSection(const Profile& profile, Metres width, Metres depth);

} // namespace kokoh
