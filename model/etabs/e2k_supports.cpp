#include "model/etabs/e2k_conversion.h"

#include "model/text.h"

#include <algorithm>

// Restraints, and the springs of joints, lines and areas.
namespace kokoh {
namespace {

constexpr std::array freedomKeys{"UX", "UY", "UZ", "RX", "RY", "RZ"};
constexpr std::array oldJointSpringKeys{"SPUX", "SPUY", "SPUZ", "SPRX", "SPRY", "SPRZ"};
constexpr std::array localSpringKeys{"U1", "U2", "U3"};
constexpr std::array oldLocalSpringKeys{"SPRINGK1", "SPRINGK2", "SPRINGK3"};

struct GroundTie {
    Vector3 at;
    std::array<bool, 6> held{};
    std::array<double, 6> springs{};
};

using GroundTies = std::map<E2kPlace, GroundTie>;

GroundTie& tieAt(GroundTies& ties, Vector3 at) {
    return ties.try_emplace(placeOf(at), GroundTie{at}).first->second;
}

bool hasSprings(const E2kObject& object) {
    const auto has = [&](const char* key) { return object.assign->has(key); };
    return object.assign && (has("SPRINGPROP") || std::ranges::any_of(oldJointSpringKeys, has) ||
                             std::ranges::any_of(oldLocalSpringKeys, has));
}

/// The named spring of an object, or else the assign itself, where version 9 keeps its springs.
const E2kRecord& springRecordOf(E2kConversion& conversion, const E2kObject& object, const char* keyword) {
    const E2kRecord& assign = *object.assign;
    if (!assign.has("SPRINGPROP"))
        return assign;
    const E2kRecord& spring = conversion.text.named(keyword, assign.text("SPRINGPROP"), assign);
    for (const char* key : {"NONLINEAROPTION", "NONLINEAROPT2", "NONLINEAROPT3"}) {
        if (const QString kind = spring.code(key); !kind.isEmpty() && !kind.startsWith(u"NONE") && kind != u"LINEAR")
            conversion.summary.approximated("linear_springs", Text::tr("One-way and yielding springs, taken as linear"),
                                            spring.name());
    }
    if (spring.has("LINKPROP") || spring.has("SOILPROFILE") || spring.number("R1").value_or(0) != 0) {
        conversion.summary.leftOut("link_springs",
                                   Text::tr("Springs from links or soil profiles, and the twisting of line springs"),
                                   spring.name());
    }
    return spring;
}

void addJoint(E2kConversion& conversion, const E2kObject& joint, GroundTies& ties) {
    const auto held = restraintsOf(joint);
    if (std::ranges::none_of(held, std::identity()) && !hasSprings(joint))
        return;
    const E2kRecord& spring = springRecordOf(conversion, joint, "POINTSPRING");
    GroundTie& tie = tieAt(ties, joint.points[0]);
    for (std::size_t i = 0; i < held.size(); ++i) {
        tie.held[i] = tie.held[i] || held[i];
        tie.springs[i] += spring
                              .number(&spring == joint.assign ? oldJointSpringKeys[i] : freedomKeys[i],
                                      i < 3 ? e2k::perLength : e2k::moment)
                              .value_or(0);
    }
}

/// ETABS's local 1, 2 and 3 of a line or an area.
std::array<Vector3, 3> localAxesOf(const E2kObject& object) {
    constexpr Vector3 up{0, 0, 1};
    const Radians angle = toRadians(object.assign->number("ANG").value_or(0));
    const bool line = object.points.size() == 2;
    Vector3 pivot = unit(line ? object.points[1] - object.points[0] : areaVector(object.points));
    const bool vertical = norm(pivot.plan()) < 1e-3;
    pivot = vertical && !line ? up : pivot;
    const Vector3 plain = !vertical ? unit(up - pivot * pivot.z) : line ? Vector3{1, 0, 0} : Vector3{0, 1, 0};
    const Vector3 second = plain * std::cos(angle) + cross(pivot, plain) * std::sin(angle);
    return line ? std::array{pivot, second, cross(pivot, second)} : std::array{cross(second, pivot), second, pivot};
}

/// Each corner or end takes an equal share.
void addSpread(E2kConversion& conversion, const E2kObject& object, GroundTies& ties) {
    const bool line = object.points.size() == 2;
    const double size = norm(line ? object.points[1] - object.points[0] : areaVector(object.points));
    if (!hasSprings(object) || size < 1e-6)
        return;
    const E2kRecord& spring = springRecordOf(conversion, object, line ? "LINESPRING" : "AREASPRING");
    const auto axes = localAxesOf(object);
    for (std::size_t i = 0; i < axes.size(); ++i) {
        const char* key = &spring == object.assign ? oldLocalSpringKeys[i] : localSpringKeys[i];
        const double share = spring.number(key, line ? e2k::perArea : e2k::perVolume).value_or(0) * size /
                             static_cast<double>(object.points.size());
        for (const Vector3 point : object.points) {
            auto& springs = tieAt(ties, point).springs;
            springs[0] += share * square(axes[i].x);
            springs[1] += share * square(axes[i].y);
            springs[2] += share * square(axes[i].z);
        }
    }
    conversion.summary.approximated("lumped_springs", Text::tr("Line and area springs, gathered at their corners"),
                                    object.place);
}

Support supportOf(const E2kConversion& conversion, const GroundTie& tie) {
    Support support{.at = tie.at.plan()};
    if (const int storey = conversion.storeyAt(tie.at.z); storey >= 0) {
        support.storey = storey;
        support.drop = conversion.dropIn(storey, tie.at.z);
    }
    for (std::size_t i = 0; i < tie.held.size(); ++i)
        support.springs[i] =
            tie.held[i] ? std::nullopt : std::optional(tie.springs[i] < 1e-6 ? 0 : tidyNumber(tie.springs[i]));
    using Springs = decltype(support.springs);
    if (support.springs == Springs{{{}, {}, {}, 0.0, 0.0, 0.0}}) {
        support.kind = SupportKind::Pinned;
        support.springs = {};
    } else if (std::ranges::any_of(support.springs, [](const auto& spring) { return spring.has_value(); })) {
        support.kind = SupportKind::Spring;
    }
    return support;
}

} // namespace

std::array<bool, 6> restraintsOf(const E2kObject& joint) {
    const QString words = joint.assign ? joint.assign->code("RESTRAINT") : QString();
    std::array<bool, 6> held{};
    std::ranges::transform(freedomKeys, held.begin(),
                           [&](const char* key) { return words.contains(QLatin1String(key)); });
    return held;
}

void convertSupports(E2kConversion& conversion) {
    GroundTies ties;
    for (const E2kObject& joint : conversion.objects.joints)
        addJoint(conversion, joint, ties);
    GroundTies feet;
    for (const auto* list : {&conversion.objects.lines, &conversion.objects.areas}) {
        for (const E2kObject& object : *list) {
            addSpread(conversion, object, ties);
            const auto onBase = [&](Vector3 point) { return conversion.storeyAt(point.z) < 0; };
            for (const Vector3 point : object.points) {
                if (onBase(point) && !object.section().isEmpty() && !std::ranges::all_of(object.points, onBase))
                    tieAt(feet, point);
            }
        }
    }
    const auto text = [](Vector3 at) {
        return QStringLiteral("(%1; %2)").arg(formatNumber(at.x, 2), formatNumber(at.y, 2));
    };
    // A foot is fixed in Kokoh unless told otherwise, and free in ETABS.
    for (const auto& [place, foot] : feet) {
        if (ties.emplace(place, foot).second)
            conversion.summary.read("free_feet", Text::tr("Feet with no support, which stay free"), text(foot.at));
    }
    for (const auto& [place, tie] : ties) {
        const Support support = supportOf(conversion, tie);
        if (!support.storey && !feet.contains(place))
            continue;
        if (support.storey || support.kind != SupportKind::Fixed)
            conversion.building.supports.push_back(support);
        conversion.summary.read("supports", Text::tr("Supports"));
    }
}

} // namespace kokoh
