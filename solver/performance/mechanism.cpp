#include "solver/performance/mechanism.h"

#include <map>

namespace kokoh {

namespace {

/// A storey sways alone when this share of its uprights is hinged at both ends and they do half of all the work.
constexpr double softStoreyHingedShare = 2.0 / 3;
/// Beam sway leaves at most this share of the work to the columns above the base.
constexpr double beamSwayColumnShare = 0.2;

struct StoreyTally {
    double strength = 0;
    double hinged = 0;
    double sheared = 0;
    double work = 0;
};

/// The responses at the foot and top of a column or pier.
struct Upright {
    const PlasticHinge* hinge = nullptr;
    std::array<HingeResponse, 2> ends;
};

bool turnsFreely(const Structure& structure, const Upright& upright, bool atTop) {
    if (upright.ends[atTop].state != HingeState::Elastic)
        return true;
    if (upright.hinge->owner != HingeOwner::Column)
        return false;
    const Span& span = structure.spans[upright.hinge->part];
    const EndRelease& release = atTop ? span.releases.end : span.releases.start;
    const Joint& foot = structure.joints[span.start];
    return (release.major && release.minor) || (!atTop && foot.grounded && foot.support.kind == SupportKind::Pinned);
}

/// The foot of a column on the ground, or on a floor that supports hold.
bool isAtBase(const Structure& structure, const PlasticHinge& hinge) {
    if (hinge.owner != HingeOwner::Column || hinge.atEnd)
        return false;
    const Joint& foot = structure.joints[structure.spans[hinge.part].start];
    return foot.grounded || (foot.level > 0 && foot.drop == 0 && structure.floors[foot.level - 1].held);
}

/// Yielding that spreads up a cantilever wall turns both ends the same way, and is no mechanism of that storey.
bool swaysAlone(const Structure& structure, const Upright& upright) {
    const bool sameWay = upright.ends[0].plasticRotationY * upright.ends[1].plasticRotationY >= 0;
    return turnsFreely(structure, upright, false) && turnsFreely(structure, upright, true) &&
           !(upright.hinge->owner == HingeOwner::Wall && sameWay);
}

std::vector<StoreyTally> tallyStoreys(const Structure& structure, const std::vector<PlasticHinge>& hinges,
                                      const Snapshot& state) {
    std::map<std::pair<HingeOwner, int>, Upright> uprights;
    for (size_t i = 0; i < hinges.size(); ++i) {
        if (hinges[i].owner != HingeOwner::Column && hinges[i].owner != HingeOwner::Wall)
            continue;
        Upright& upright = uprights[{hinges[i].owner, hinges[i].part}];
        upright.hinge = &hinges[i];
        upright.ends[hinges[i].atEnd] = state.hinges[i];
    }
    std::vector<StoreyTally> storeys(structure.storeyCount());
    for (const auto& [key, upright] : uprights) {
        StoreyTally& storey = storeys[upright.hinge->piece.storey];
        const auto& [foot, top] = upright.ends;
        const bool sheared = std::max(foot.state, top.state) == HingeState::ShearFailed;
        // A wall that stands across the push neither helps nor hinders the sway.
        const Point shift = state.floors.back().shift;
        double strength = upright.hinge->yieldMoment;
        if (key.first == HingeOwner::Wall && norm(shift) > 0) {
            const Pier& pier = structure.piers[key.second];
            strength *= square(dot(unit(pier.to - pier.from), unit(shift)));
        }
        storey.strength += strength;
        storey.sheared += sheared ? strength : 0;
        storey.hinged += sheared || swaysAlone(structure, upright) ? strength : 0;
        for (const HingeResponse& end : upright.ends)
            storey.work += end.state == HingeState::Elastic ? 0 : upright.hinge->yieldMoment * end.plasticRotation();
    }
    return storeys;
}

} // namespace

const char* mechanismKey(MechanismKind kind) {
    constexpr std::array keys{"elastic", "beam-sway", "base-hinges", "mixed", "soft-storey"};
    return keys[static_cast<int>(kind)];
}

Mechanism findMechanism(const Structure& structure, const std::vector<PlasticHinge>& hinges, const Snapshot& state) {
    Mechanism mechanism;
    for (size_t i = 0; i < hinges.size(); ++i) {
        const PlasticHinge& hinge = hinges[i];
        if (state.hinges[i].state == HingeState::Elastic)
            continue;
        const bool base = hinge.owner == HingeOwner::Wall || isAtBase(structure, hinge) ||
                          (hinge.owner == HingeOwner::Column && structure.spans[hinge.part].onWall);
        const bool beam = hinge.owner == HingeOwner::Beam || hinge.owner == HingeOwner::Spandrel;
        double& share = beam ? mechanism.beamShare : base ? mechanism.baseShare : mechanism.upperShare;
        // A hinge that fails in shear may have turned by nothing at all.
        share += hinge.yieldMoment * std::max(state.hinges[i].plasticRotation(), 1e-9);
    }
    const double work = mechanism.beamShare + mechanism.baseShare + mechanism.upperShare;
    if (work <= 0)
        return mechanism;
    for (double* share : {&mechanism.beamShare, &mechanism.baseShare, &mechanism.upperShare})
        *share /= work;

    const std::vector<StoreyTally> storeys = tallyStoreys(structure, hinges, state);
    std::pair<bool, double> nearest{false, -1};
    for (int i = 0; i < storeys.size(); ++i) {
        const StoreyTally& storey = storeys[i];
        const double hinged = storey.strength > 0 ? storey.hinged / storey.strength : 0;
        const bool soft =
            (hinged >= softStoreyHingedShare && storey.work >= work / 2) || storey.sheared > storey.strength / 2;
        if (const std::pair rank{soft, hinged + storey.work / work}; rank > nearest) {
            nearest = rank;
            mechanism.storey = i;
            mechanism.hingedShare = hinged;
            mechanism.storeyShare = storey.work / work;
        }
    }
    if (nearest.first)
        mechanism.kind = MechanismKind::SoftStorey;
    else if (mechanism.upperShare > beamSwayColumnShare)
        mechanism.kind = MechanismKind::Mixed;
    else
        mechanism.kind = mechanism.beamShare >= 0.25 ? MechanismKind::BeamSway : MechanismKind::BaseHinges;
    return mechanism;
}

} // namespace kokoh
