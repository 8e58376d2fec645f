#include "solver/seismic/code_comparison.h"

#include "model/standards/code1987.h"
#include "model/standards/sni1726/uses.h"
#include "model/text.h"
#include "solver/seismic/storey_drift.h"

namespace kokoh {
namespace {

CodeDemand demandUnder(const LinearAnalysis& analysis, Axis axis, Seconds period,
                       const std::vector<Kilonewtons>& forces) {
    const Structure& structure = analysis.structure();
    CodeDemand demand{.period = period, .shears = forces};
    FloorVectors loads(forces.size());
    for (int floor = structure.storeyCount() - 1; floor >= 0; --floor) {
        loads[floor] = forceAlong(axis, forces[floor]);
        demand.shears[floor] = demand.baseShear += forces[floor];
        demand.overturning += forces[floor] * (structure.floors[floor].elevation - structure.seismicBase);
    }
    demand.coefficient = demand.baseShear / structure.weight();
    demand.roofDisplacement = analysis.floorMotions(loads).back()[axis];
    return demand;
}

CodeRow demandIn1987(const LinearAnalysis& analysis, const ElfResult& elf) {
    CodeRow row{.year = 1987, .name = QStringLiteral("PPKGURG 1987")};
    const std::optional<Code1987>& code = elf.seismic().code1987;
    const Structure& structure = analysis.structure();
    const Kilonewtons baseShear = code ? code1987::shearCoefficient(*code) * elf.weight : 0;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const Metres width = std::max(structure.floors.front().extent.size()[axis], mergeTolerance);
        const bool frame = elf.along(axis).system->kind == sni1726::SystemKind::MomentFrame;
        (axis == Axis::X ? row.x : row.y) = demandUnder(
            analysis, axis, code1987::estimatedPeriod(frame, seismicHeight(structure), width),
            code1987::floorForces(baseShear, ofFloors(structure, &Floor::weight), seismicHeights(structure), width));
    }
    if (!code) {
        row.missing = Text::tr("Type the coefficient C of the 1987 code to compare it; that code estimates T = %1 s "
                               "along X and %2 s along Y.")
                          .arg(formatNumber(row.x.period, 2), formatNumber(row.y.period, 2));
    }
    return row;
}

CodeRow demandInEdition(const LinearAnalysis& analysis, const ElfResult& elf, SeismicCode code) {
    CodeRow row{.year = code == SeismicCode::Sni2012 ? 2012 : 2019, .name = sni1726::codeName(code)};
    Seismic seismic = elf.seismic();
    if (code != seismic.code) {
        if (seismic.site == SiteClass::SF) {
            row.missing = Text::tr("Site class SF has no mapped spectrum under %1.").arg(row.name);
            return row;
        }
        if (!seismic.otherEdition || seismic.otherEdition->ss <= 0 || seismic.otherEdition->s1 <= 0) {
            row.missing = Text::tr("Type the site's Ss and S1 from the maps of %1 to compare it.").arg(row.name);
            return row;
        }
        const OtherEditionSite other = *seismic.otherEdition;
        seismic = sni1726::atPlace(seismic, {"", code, other.ss, other.s1, other.tl});
        seismic.spectrum.clear();
    }
    row.spectrum = sni1726::designSpectrum(seismic);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const ElfDirection direction = lateralForces(analysis.structure(), seismic, elf.modes, axis);
        std::vector<Kilonewtons> forces;
        for (const ElfStorey& storey : direction.storeys)
            forces.push_back(storey.force);
        (axis == Axis::X ? row.x : row.y) = demandUnder(analysis, axis, direction.period.used, forces);
    }
    return row;
}

} // namespace

std::vector<CodeRow> compareCodes(const LinearAnalysis& analysis, const ElfResult& elf) {
    return {demandIn1987(analysis, elf), demandInEdition(analysis, elf, SeismicCode::Sni2012),
            demandInEdition(analysis, elf, SeismicCode::Sni2019)};
}

} // namespace kokoh
