#include "solver/design/demands.h"

#include <algorithm>

namespace kokoh {
namespace {

using StationDemands = std::array<BeamDemand::Zone, stationCount>;

/// The shear that gravity's own end moments put into a line, as the slope of the moment from its start to its end.
Kilonewtons continuityShear(const SolvedLoads& loads, const BeamLine& line, const Combination& gravity) {
    const auto moment = [&](const BeamLine::Part& part, bool lineEnd) {
        return loads.span(gravity, part.span, part.reversed == lineEnd ? 0 : stationCount - 1).centre.momentY;
    };
    return (moment(line.parts.back(), true) - moment(line.parts.front(), false)) / line.length;
}

StationDemands stationEnvelope(const SolvedLoads& loads, const BeamLine& line, const BeamLine::Part& part,
                               BeamDemand& demand) {
    // Each face's bars take half of the tension, as they would a moment of that times a lever arm of 0.9 h.
    const Structure& structure = loads.structure();
    const Metres halfArm = 0.45 * structure.sectionOf(structure.spans[part.span]).as<BeamSection>().h;
    StationDemands stations;
    for (int index = 0; index < std::ssize(loads.combinations()); ++index) {
        const Combination& combination = loads.combinations()[index];
        const bool capacityDesign = demand.detailing > Detailing::Ordinary && hasQuake(combination);
        const Combination gravity = withoutQuake(combination);
        const Kilonewtons continuity =
            capacityDesign ? continuityShear(loads, line, gravity) * (part.reversed ? -1 : 1) : 0;
        for (int station = 0; station < stationCount; ++station) {
            const auto [centre, range] = loads.span(combination, part.span, station);
            BeamDemand::Zone& peaks = stations[station];
            const Kilonewtons tension = std::max(0.0, centre.axial + range.axial);
            peaks.hogging.raise({range.momentY - centre.momentY + tension * halfArm, index});
            peaks.sagging.raise({range.momentY + centre.momentY + tension * halfArm, index});
            demand.tension.raise({tension, index});
            demand.compression.raise({range.axial - centre.axial, index});
            peaks.shear.raise({reachOf(centre.shearZ, range.shearZ), index});
            demand.torsion.raise({reachOf(centre.torsion, range.torsion), index});
            if (!capacityDesign)
                continue;
            const Kilonewtons shear = loads.span(gravity, part.span, station).centre.shearZ;
            peaks.gravityShear = std::max(peaks.gravityShear, std::abs(shear - continuity));
            peaks.doubledShear = std::max(peaks.doubledShear, reachOf(2 * centre.shearZ - shear, 2 * range.shearZ));
        }
    }
    return stations;
}

/// `station` may lie between two.
void gatherStation(BeamDemand::Zone& zone, const StationDemands& stations, double station) {
    const int before = std::clamp(static_cast<int>(station), 0, stationCount - 2);
    const double share = station - before;
    const BeamDemand::Zone& from = stations[before];
    const BeamDemand::Zone& to = stations[before + 1];
    for (const auto peak : {&BeamDemand::Zone::hogging, &BeamDemand::Zone::sagging, &BeamDemand::Zone::shear}) {
        (zone.*peak)
            .raise({std::lerp((from.*peak).value, (to.*peak).value, share),
                    ((from.*peak).value > (to.*peak).value ? from.*peak : to.*peak).combination});
    }
    for (const auto shear : {&BeamDemand::Zone::gravityShear, &BeamDemand::Zone::doubledShear})
        zone.*shear = std::max(zone.*shear, std::lerp(from.*shear, to.*shear, share));
    zone.present = true;
}

/// From face to face of the supports: at every station, and at the ends of each zone.
void gatherZones(BeamDemand& demand, const StationDemands& stations, const BeamLine& line, const BeamLine::Part& part,
                 Metres spanLength) {
    const std::array<Metres, 4> limits{0, line.length / 4, 3 * line.length / 4, line.length};
    const auto stationAt = [&](Metres position) {
        const double share = (position - part.offset) / spanLength;
        return (part.reversed ? 1 - share : share) * (stationCount - 1);
    };
    for (std::size_t i = 0; i + 1 < limits.size(); ++i) {
        const Metres from = std::max({limits[i], part.offset, line.faces[0]});
        const Metres to = std::min({limits[i + 1], part.offset + spanLength, line.length - line.faces[1]});
        if (to - from < mergeTolerance)
            continue;
        BeamDemand::Zone& zone = demand.zones[static_cast<int>(line.zoneAt((from + to) / 2))];
        const double first = std::min(stationAt(from), stationAt(to));
        const double last = std::max(stationAt(from), stationAt(to));
        gatherStation(zone, stations, first);
        for (int station = static_cast<int>(first) + 1; station < last; ++station)
            gatherStation(zone, stations, station);
        gatherStation(zone, stations, last);
    }
}

std::array<int, 2> heldEndSpans(const Structure& structure, const BeamLine& line) {
    const auto held = [&](const BeamLine::Part& part, bool lineEnd) {
        const Releases& releases = structure.spans[part.span].releases;
        return (part.reversed == lineEnd ? releases.start : releases.end).major ? -1 : part.span;
    };
    return {held(line.parts.front(), false), held(line.parts.back(), true)};
}

} // namespace

std::vector<BeamDemand> beamDemands(const SolvedLoads& loads, const JobControl& control) {
    const Structure& structure = loads.structure();
    const std::vector<BeamLine> lines = beamLines(structure);
    std::vector<BeamDemand> demands(structure.spans.size());
    for (std::size_t index = 0; index < lines.size(); ++index) {
        control.advance(static_cast<double>(index) / static_cast<double>(lines.size()));
        const BeamLine& line = lines[index];
        for (const BeamLine::Part& part : line.parts) {
            const Span& span = structure.spans[part.span];
            BeamDemand& demand = demands[part.span];
            demand.clearLength = line.clearLength();
            demand.endSpans = heldEndSpans(structure, line);
            const bool sways = line.girder && !span.onWall && hasRules(structure, span) &&
                               demand.clearLength > mergeTolerance &&
                               std::max(demand.endSpans[0], demand.endSpans[1]) >= 0;
            if (sways)
                demand.detailing = frameDetailing(structure.building, span.axes.x.plan());
            gatherZones(demand, stationEnvelope(loads, line, part, demand), line, part, span.length);
        }
    }
    return demands;
}

} // namespace kokoh
