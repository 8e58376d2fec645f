#include "model/etabs/e2k_conversion.h"

#include "model/heights.h"
#include "model/text.h"

#include <algorithm>

// ETABS takes a load on any point, even one on nothing. Kokoh needs a member or a slab under it.
namespace kokoh {
namespace {

struct StoreySeats {
    std::vector<std::array<Vector3, 2>> lines; ///< columns, beams and the tops of walls
    std::vector<const Polygon*> slabs;
    std::vector<const Polygon*> holes;

    bool hasSlabAt(Point at) const {
        const auto covers = [&](const Polygon* outline) { return contains(*outline, at); };
        return std::ranges::any_of(slabs, covers) && std::ranges::none_of(holes, covers);
    }

    std::optional<Vector3> nearestOnMembers(Vector3 at) const {
        std::optional<Vector3> best;
        for (const auto& [from, to] : lines) {
            const double share =
                std::clamp(dot(at - from, to - from) / std::max(dot(to - from, to - from), 1e-12), 0.0, 1.0);
            if (const Vector3 point = from + (to - from) * share; !best || norm(point - at) < norm(*best - at))
                best = point;
        }
        return best;
    }
};

std::vector<StoreySeats> seatsOf(const Building& building) {
    std::vector<StoreySeats> seats(building.storeys.size());
    for (const Column& column : building.columns)
        seats[column.storeys.first].lines.push_back(endsOf(building, column, column.storeys.first));
    for (const Beam& beam : building.beams)
        seats[beam.storeys.first].lines.push_back(endsOf(building, beam, beam.storeys.first));
    for (const Wall& wall : building.walls) {
        const auto corners = cornersOf(building, wall, wall.storeys.first);
        seats[wall.storeys.first].lines.push_back({corners[3], corners[2]});
    }
    for (const Slab& slab : building.slabs) {
        if (slab.drops.empty())
            seats[slab.storeys.first].slabs.push_back(&slab.outline);
    }
    for (const SlabOpening& opening : building.slabOpenings)
        seats[opening.storeys.first].holes.push_back(&opening.outline);
    return seats;
}

} // namespace

void seatPointLoads(E2kConversion& conversion) {
    Building& building = conversion.building;
    const std::vector<StoreySeats> storeys = seatsOf(building);
    for (PointLoad& load : building.pointLoads) {
        const int storey = load.storeys.first;
        const StoreySeats& seats = storeys[storey];
        const Vector3 at = atHeight(load.at, heightOfDrop(building, storey, load.drop));
        const auto nearest = seats.nearestOnMembers(at);
        if (!nearest || norm(*nearest - at) <= mergeTolerance)
            continue;
        // One on a slab's very edge goes just inside it.
        constexpr Metres step = mergeTolerance / 2;
        constexpr std::array<Point, 5> nudges{{{}, {step, step}, {-step, -step}, {step, -step}, {-step, step}}};
        const auto nudge =
            std::ranges::find_if(nudges, [&](Point by) { return load.drop == 0 && seats.hasSlabAt(load.at + by); });
        const Vector3 seat = nudge == nudges.end() ? *nearest : at + atHeight(*nudge, 0);
        load.at = {tidyLength(seat.x), tidyLength(seat.y)};
        load.drop = conversion.dropIn(storey, seat.z + conversion.elevations.front());
        if (nudge == nudges.end()) {
            conversion.summary.approximated("moved_loads",
                                            Text::tr("Point loads that stand on nothing, moved to the nearest member"),
                                            load.id + '@' + building.storeys[storey].name);
        }
    }
}

} // namespace kokoh
