#include "model/edit/bracing.h"

#include "model/edit/member_shape.h"

namespace kokoh {
namespace {

Drop dropOfHeight(const Building& building, int storey, Metres height) {
    if (height <= building.elevation(storey) + mergeTolerance)
        return wholeStorey;
    const Metres drop = building.elevation(storey + 1) - height;
    return drop <= mergeTolerance ? 0 : tidy(drop);
}

} // namespace

std::vector<Beam> beamsBetween(const Building& building, Vector3 from, Vector3 to, const Beam& like) {
    if (from.z > to.z)
        std::swap(from, to);
    const bool level = to.z - from.z <= mergeTolerance;
    std::vector<Beam> beams;
    for (int storey = 0; storey < building.storeyCount() && !(level && !beams.empty()); ++storey) {
        const Metres low = std::max(from.z, building.elevation(storey));
        const Metres high = std::min(to.z, building.elevation(storey + 1));
        if (high - low < (level ? -mergeTolerance : mergeTolerance))
            continue;
        const auto placeAt = [&](Metres height) {
            return tidy(from.plan() + (to - from).plan() * ((height - from.z) / (to.z - from.z)));
        };
        Beam& beam = beams.emplace_back(like);
        beam.from = level ? from.plan() : placeAt(low);
        beam.to = level ? to.plan() : placeAt(high);
        beam.storeys = {storey, storey};
        beam.fromDrop = dropOfHeight(building, storey, low);
        beam.toDrop = level ? beam.fromDrop : dropOfHeight(building, storey, high);
        beam.releases = {};
    }
    if (!beams.empty()) {
        beams.front().releases.start = like.releases.start;
        beams.back().releases.end = like.releases.end;
    }
    return beams;
}

std::vector<Beam> bracesIn(Segment bay, BracePattern pattern, const Beam& like) {
    const auto rising = [&](Point foot, Point head) {
        Beam brace = like;
        brace.from = foot;
        brace.to = head;
        brace.fromDrop = wholeStorey;
        brace.toDrop = 0;
        return brace;
    };
    const Point middle = tidy((bay.from + bay.to) * 0.5);
    switch (pattern) {
    case BracePattern::Cross:
        return {rising(bay.from, bay.to), rising(bay.to, bay.from)};
    case BracePattern::InvertedV:
        return {rising(bay.from, middle), rising(bay.to, middle)};
    case BracePattern::V:
        return {rising(middle, bay.from), rising(middle, bay.to)};
    default:
        return {rising(bay.from, bay.to)};
    }
}

} // namespace kokoh
