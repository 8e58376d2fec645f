#include "model/profile.h"

#include "model/geometry.h"

#include <algorithm>

namespace kokoh {
namespace {

/// A rectangle of a built-up shape: its size and centre, along the width and the depth.
struct ProfilePlate {
    Point size;
    Point centre;
};

/// The torsion constant is that of an open section: the sum of its plates'.
GrossSection builtUp(Metres width, Metres depth, const std::vector<ProfilePlate>& plates) {
    GrossSection whole{width, depth};
    Point moment;
    for (const auto& [size, centre] : plates) {
        const GrossSection plate = rectangleSection(size.x, size.y);
        whole.area += plate.area;
        whole.inertiaY += plate.inertiaY + plate.area * square(centre.y);
        whole.inertiaZ += plate.inertiaZ + plate.area * square(centre.x);
        whole.torsionConstant += plate.torsionConstant;
        moment = moment + centre * plate.area;
    }
    whole.inertiaY -= square(moment.y) / whole.area;
    whole.inertiaZ -= square(moment.x) / whole.area;
    return whole;
}

GrossSection plateSection(const Profile& profile, Metres width, Metres depth) {
    using enum ProfileShape;
    const ProfileShape shape = profile.shape;
    const int flanges = shape == Tee || shape == Angle ? 1 : 2;
    const Point flange{width, profile.flange};
    const Point web{profile.web, depth - flanges * profile.flange};
    const Point reach{(width - profile.web) / 2, (depth - profile.flange) / 2};
    std::vector<ProfilePlate> plates{
        {flange, {0, reach.y}},
        {web, {shape == I || shape == Tee ? 0 : -reach.x, flanges == 1 ? -profile.flange / 2 : 0}}};
    if (flanges == 2)
        plates.push_back({flange, {0, -reach.y}});
    if (shape == Box)
        plates.push_back({web, {reach.x, 0}});
    GrossSection section = builtUp(width, depth, plates);
    section.shearArea = (shape == Box ? 2 : 1) * profile.web * depth;
    section.shearAreaAcross = flanges * width * profile.flange * (shape == Box ? 1 : 5.0 / 6);
    if (shape == Box) // Bredt's formula
        section.torsionConstant = square(4 * reach.x * reach.y) / (reach.x / profile.flange + reach.y / profile.web);
    return section;
}

} // namespace

GrossSection rectangleSection(Metres width, Metres depth) {
    const double area = width * depth;
    const double thin = std::min(width, depth);
    const double ratio = thin / std::max(width, depth);
    const double torsion = area * square(thin) * (1.0 / 3 - 0.21 * ratio * (1 - square(square(ratio)) / 12));
    return {width,   depth,       area, area * 5 / 6, area * square(depth) / 12, area * square(width) / 12,
            torsion, area * 5 / 6};
}

GrossSection roundSection(Metres diameter) {
    const double area = pi * square(diameter) / 4;
    const double inertia = area * square(diameter) / 16;
    return {diameter, diameter, area, 0.9 * area, inertia, inertia, 2 * inertia, 0.9 * area};
}

GrossSection profileSection(const Profile& profile, Metres width, Metres depth) {
    switch (profile.shape) {
    case ProfileShape::Rectangle:
        return rectangleSection(width, depth);
    case ProfileShape::Round:
        return roundSection(depth);
    case ProfileShape::Pipe: {
        const GrossSection outer = roundSection(depth);
        const GrossSection bore = roundSection(depth - 2 * profile.web);
        const double area = outer.area - bore.area;
        const double inertia = outer.inertiaY - bore.inertiaY;
        return {depth, depth, area, area / 2, inertia, inertia, 2 * inertia, area / 2};
    }
    case ProfileShape::General: {
        GrossSection section = profile.given;
        section.width = width;
        section.depth = depth;
        return section;
    }
    default:
        return plateSection(profile, width, depth);
    }
}

} // namespace kokoh
