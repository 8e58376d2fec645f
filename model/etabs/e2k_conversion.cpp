#include "model/etabs/e2k_conversion.h"

#include "model/text.h"

#include <algorithm>

namespace kokoh {

E2kConversion::E2kConversion(const E2kText& source)
    : text(source), patterns(readE2kPatterns(source, summary)), objects(readE2kObjects(source, patterns, summary)),
      sections(source, patterns, building, summary) {}

int E2kConversion::storeyAt(Metres z) const {
    const auto level = std::ranges::lower_bound(elevations, z - mergeTolerance) - elevations.begin();
    return std::min(static_cast<int>(level), building.storeyCount()) - 1;
}

Drop E2kConversion::dropIn(int storey, Metres z) const {
    if (z <= elevations[storey] + mergeTolerance)
        return wholeStorey;
    return z >= elevations[storey + 1] - mergeTolerance ? 0 : tidyLength(elevations[storey + 1] - z);
}

std::vector<Metres> E2kConversion::cutAtFloors(Metres low, Metres high) const {
    std::vector<Metres> cuts{low};
    std::ranges::copy_if(elevations, std::back_inserter(cuts),
                         [&](Metres z) { return z > low + mergeTolerance && z < high - mergeTolerance; });
    cuts.push_back(high);
    return cuts;
}

QString E2kConversion::idFor(const E2kObject& object, int storey, const QString& prefix) {
    if (++m_pieces > mostE2kObjects) {
        text.fail(object.assign ? object.assign->line() : 1,
                  Text::tr("There are more than %1 objects, which is the limit.").arg(mostE2kObjects));
    }
    const QString stem = prefix + (object.label.trimmed().isEmpty() ? "_" : object.label.trimmed().replace('@', '_'));
    const QString place = '@' + QString::number(storey);
    QString id = stem;
    while (m_idUses.contains(id + place))
        id = stem + '-' + QString::number(++m_idUses[stem + place]);
    m_idUses.insert(id + place, 1);
    return id;
}

double E2kConversion::usualMassFactor(const E2kPattern& pattern) const {
    if (pattern.kind == E2kLoadKind::Other)
        return 0;
    return pattern.kind == E2kLoadKind::Dead ? building.modelling.massDead : building.modelling.massLive;
}

E2kGravity E2kConversion::gravityOf(const std::vector<E2kLoad>& loads, const E2kObject& object) {
    std::map<int, double> byPattern;
    for (const E2kLoad& load : loads)
        byPattern[load.pattern] += load.start;
    E2kGravity gravity;
    double roofLive = 0;
    for (const auto& [index, value] : byPattern) {
        const E2kPattern& pattern = patterns.list[index];
        gravity.seismicOnly += value * (pattern.massFactor - usualMassFactor(pattern));
        if (pattern.kind == E2kLoadKind::Dead && value != 0) {
            gravity.dead += value;
            gravity.layers.push_back({pattern.name, tidyNumber(value)});
        } else if (pattern.kind == E2kLoadKind::Live || pattern.kind == E2kLoadKind::RoofLive) {
            gravity.live += value;
            roofLive += pattern.kind == E2kLoadKind::RoofLive ? value : 0;
        }
    }
    if (gravity.dead < 0 || gravity.live < 0)
        summary.leftOut("upward_loads", Text::tr("Dead and live loads that add up to an upward one"), object.place);
    gravity.roof = roofLive > 0 && roofLive == gravity.live && object.points.size() > 2;
    if (roofLive > 0 && !gravity.roof)
        summary.approximated("roof_live", Text::tr("Roof live loads taken as floor live loads"), object.place);
    if (gravity.layers.size() > 1 &&
        std::ranges::all_of(gravity.layers, [](const LoadLayer& layer) { return layer.load > 0; }))
        gravity.dead = 0;
    else
        gravity.layers.clear();
    gravity.dead = tidyNumber(std::max(gravity.dead, 0.0));
    gravity.live = tidyNumber(std::max(gravity.live, 0.0));
    gravity.seismicOnly = std::abs(gravity.seismicOnly) < 1e-9 ? 0 : tidyNumber(gravity.seismicOnly);
    return gravity;
}

void E2kConversion::addPointLoad(const E2kObject& object, Vector3 at, const std::vector<E2kLoad>& loads) {
    if (loads.empty())
        return;
    const int storey = storeyAt(at.z);
    if (storey < 0)
        return noteAtBase(object);
    const E2kGravity gravity = gravityOf(loads, object);
    const Kilonewtons dead = tidyNumber(gravity.dead + totalLoad(gravity.layers));
    if (dead != 0 || gravity.live != 0 || gravity.seismicOnly != 0) {
        building.pointLoads.push_back({idFor(object, storey, "P"),
                                       {tidyLength(at.x), tidyLength(at.y)},
                                       {storey, storey},
                                       dead,
                                       gravity.live,
                                       dropIn(storey, at.z),
                                       gravity.seismicOnly});
    }
}

void E2kConversion::noteAtBase(const E2kObject& object) {
    summary.leftOut("at_base",
                    Text::tr("Members and loads that lie on the base, where the supports carry them directly"),
                    object.place);
}

void E2kConversion::noteTiny(const E2kObject& object) {
    summary.leftOut("tiny_objects", Text::tr("Members under 3 cm long or wide"), object.place);
}

E2kPlace placeOf(Vector3 point) {
    return {std::llround(point.x * 1e4), std::llround(point.y * 1e4), std::llround(point.z * 1e4)};
}

} // namespace kokoh
