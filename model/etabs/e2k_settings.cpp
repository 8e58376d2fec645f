#include "model/etabs/e2k_conversion.h"

#include "model/standards/sni1726/systems.h"
#include "model/text.h"

#include <algorithm>

// What concerns the whole building: modelling rules, the grid and the earthquake.
namespace kokoh {
namespace {

double commonest(const std::map<double, int>& votes, double otherwise) {
    const auto best = std::ranges::max_element(votes, {}, &std::pair<const double, int>::second);
    return best == votes.end() ? otherwise : best->first;
}

/// How many loads each pattern has.
std::vector<int> patternUses(const E2kConversion& conversion) {
    std::vector<int> uses(conversion.patterns.list.size());
    for (const auto* list : {&conversion.objects.joints, &conversion.objects.lines, &conversion.objects.areas}) {
        for (const E2kObject& object : *list) {
            for (const E2kLoad& load : object.loads)
                uses[load.pattern] += load.start != 0 || load.end != 0 ? 1 : 0;
        }
    }
    return uses;
}

/// The factor that most loads of a kind have; a pattern with no loads has a small say too.
double usualFactor(const E2kPatterns& patterns, const std::vector<int>& uses, E2kLoadKind kind,
                   double E2kPattern::*factor) {
    std::map<double, int> votes;
    for (std::size_t i = 0; i < uses.size(); ++i) {
        const E2kPattern& pattern = patterns.list[i];
        if (pattern.kind == kind)
            votes[pattern.*factor] += 2 * uses[i] + (pattern.*factor > 0 ? 1 : 0);
    }
    return std::max(0.0, commonest(votes, 0));
}

void convertPatterns(E2kConversion& conversion) {
    const E2kPatterns& patterns = conversion.patterns;
    ImportSummary& summary = conversion.summary;
    Modelling& modelling = conversion.building.modelling;
    const std::vector<int> uses = patternUses(conversion);
    modelling.massSelf = patterns.elementMass + patterns.selfWeightAsLoad();
    modelling.massDead = usualFactor(patterns, uses, E2kLoadKind::Dead, &E2kPattern::massFactor);
    modelling.massLive = std::min(1.0, usualFactor(patterns, uses, E2kLoadKind::Live, &E2kPattern::massFactor));
    summary.read(
        "mass_source", Text::tr("Mass source"),
        Text::tr("%1 × self-weight + %2 × dead + %3 × live")
            .arg(formatNumber(modelling.massSelf), formatNumber(modelling.massDead), formatNumber(modelling.massLive)));
    modelling.pDelta = patterns.pDelta;
    const GravityFactors sway{usualFactor(patterns, uses, E2kLoadKind::Dead, &E2kPattern::pDeltaFactor),
                              usualFactor(patterns, uses, E2kLoadKind::Live, &E2kPattern::pDeltaFactor)};
    if (patterns.pDelta) {
        modelling.pDeltaLoads = sway;
        summary.read("p_delta", Text::tr("P-delta"),
                     Text::tr("%1 × dead + %2 × live").arg(formatNumber(sway.dead), formatNumber(sway.live)));
    }
    modelling.selfWeight = 0;
    for (std::size_t i = 1; i < uses.size(); ++i) {
        const E2kPattern& pattern = patterns.list[i];
        const bool dead = pattern.kind == E2kLoadKind::Dead;
        if (pattern.selfWeight != 0 && (modelling.selfWeight > 0 || !dead)) {
            summary.approximated("repeated_self_weight",
                                 Text::tr("Patterns that repeat the self-weight, which the dead load holds only once"),
                                 pattern.name);
        }
        modelling.selfWeight = std::max(modelling.selfWeight, dead ? pattern.selfWeight : 0);
        if (uses[i] == 0)
            continue;
        if (pattern.kind == E2kLoadKind::Other)
            summary.approximated("mass_only_patterns", Text::tr("Patterns that count as mass but not as load"),
                                 pattern.name);
        else
            summary.read("patterns", Text::tr("Dead and live load patterns"), pattern.name);
        if (pattern.massFactor != conversion.usualMassFactor(pattern)) {
            summary.read("own_mass_factors", Text::tr("Patterns with a share of their own in the mass"),
                         pattern.name + " × " + formatNumber(pattern.massFactor));
        }
        if (patterns.pDelta && pattern.pDeltaFactor != (dead                                 ? sway.dead
                                                        : pattern.kind == E2kLoadKind::Other ? 0
                                                                                             : sway.live))
            summary.approximated("p_delta_factors",
                                 Text::tr("Patterns given the P-delta factor of their kind, not their own"),
                                 pattern.name);
    }
}

/// The row of the standard's table with that R, and with that Cd and Ω0 where they are given.
const sni1726::System* systemLike(const E2kRecord& seismic, bool steel) {
    const auto misses = [&](const sni1726::System& system) {
        return 4 * (seismic.number("CD").value_or(system.cd) != system.cd ? 1 : 0) +
               2 * (seismic.number("OMEGA").value_or(system.overstrength) != system.overstrength ? 1 : 0) +
               (system.steel != steel ? 1 : 0);
    };
    const sni1726::System* best = nullptr;
    for (const sni1726::System& system : sni1726::systems()) {
        if (seismic.number("R") == system.r && (!best || misses(system) < misses(*best)))
            best = &system;
    }
    return best;
}

/// Nothing unless it is an ASCE 7 or IBC load whose values the Indonesian standard has too.
std::optional<Seismic> siteOf(const E2kRecord& record) {
    const QString code = record.wordCount() > 1 ? e2kCode(record.word(1)) : QString();
    const auto site = QStringLiteral("ABCDE").indexOf(record.code("SITECLASS").right(1));
    const double importance = record.number("I").value_or(1);
    if (!(code.startsWith(u"ASCE7") || code.startsWith(u"IBC")) || record.code("SITECLASS").size() != 1 || site < 0 ||
        record.number("SS").value_or(0) <= 0 || record.number("S1").value_or(0) <= 0 ||
        (importance != 1 && importance != 1.25 && importance != 1.5))
        return std::nullopt;
    Seismic seismic;
    seismic.code = code == u"ASCE716" || code == u"ASCE722" ? SeismicCode::Sni2019 : SeismicCode::Sni2012;
    seismic.ss = record.needed("SS");
    seismic.s1 = record.needed("S1");
    seismic.tl = seismic.code == SeismicCode::Sni2019 ? record.number("TL") : std::nullopt;
    seismic.site = static_cast<SiteClass>(site);
    seismic.risk = importance == 1 ? RiskCategory::II : importance == 1.25 ? RiskCategory::III : RiskCategory::IV;
    return seismic;
}

QString seismicValuesText(const E2kRecord& record, const QString& kind) {
    QStringList parts{record.name(), kind};
    for (const char* key : {"SHEARCOEFF", "SS", "S1", "SITECLASS", "R"}) {
        if (record.has(key))
            parts << QLatin1String(key) + ' ' + record.text(key).replace(',', '.');
    }
    return parts.join(' ').simplified();
}

} // namespace

void convertModelling(E2kConversion& conversion) {
    Modelling& modelling = conversion.building.modelling;
    // ETABS's sections are gross but for their own modifiers.
    modelling.stiffness = {1, 1, 1, 1};
    modelling.clearBeamWeight = true;
    modelling.lumpedMass = true;
    modelling.floorAtBeamTop = true;
    std::map<double, int> zones;
    for (const E2kObject& line : conversion.objects.lines)
        ++zones[line.assign->number("RIGIDZONE").value_or(0)];
    modelling.rigidZone = commonest(zones, 0);
    for (const E2kRecord& record : conversion.text.all("ACTIVEDOF")) {
        modelling.planeXz = e2kCode(record.name()) == u"UXUZRY";
        if (!modelling.planeXz && e2kCode(record.name()) != u"UXUYUZRXRYRZ")
            conversion.summary.leftOut("active_freedoms", Text::tr("A limit on the degrees of freedom"), record.name());
    }
    convertPatterns(conversion);
}

void convertGrid(E2kConversion& conversion) {
    constexpr std::size_t mostLines = 500;
    Grid& grid = conversion.building.grid;
    const auto addLine = [&](const E2kRecord& record, Point from, Point to) {
        const E2kRecord* system = conversion.text.find("GRIDSYSTEM", record.name());
        system = system ? system : conversion.text.find("COORDSYSTEM", record.name());
        const auto given = [&](const char* key, E2kDimension unit) {
            return system ? system->number(key, unit).value_or(0) : 0;
        };
        const Radians turn = toRadians(given("RZ", e2k::plain));
        const Point at = Point{given("UX", e2k::length), given("UY", e2k::length)} + rotated(from, turn);
        const Point along = rotated(to - from, turn);
        const bool alongY = std::abs(along.x) < 1e-6 * norm(along);
        auto& lines = alongY ? grid.x : grid.y;
        const Metres position = tidyLength(alongY ? at.x : at.y);
        if ((system && system->code("TYPE") == u"CYLINDRICAL") ||
            (!alongY && std::abs(along.y) >= 1e-6 * norm(along)) || lines.size() >= mostLines) {
            conversion.summary.leftOut("skew_grids", Text::tr("Grid lines that are not along X or Y"),
                                       record.text("LABEL"));
        } else if (std::ranges::none_of(lines, [&](Metres other) { return std::abs(other - position) < 0.05; })) {
            lines.insert(std::ranges::upper_bound(lines, position), position);
            conversion.summary.read("grid_lines", Text::tr("Grid lines"));
        }
    };
    for (const E2kRecord& record : conversion.text.all("GRID")) {
        const Metres coordinate = record.number("COORD", e2k::length).value_or(0);
        if (record.code("DIR") == u"X")
            addLine(record, {coordinate, 0}, {coordinate, 1});
        else
            addLine(record, {0, coordinate}, {1, coordinate});
    }
    for (const E2kRecord& record : conversion.text.all("GENGRID")) {
        const auto length = [&](const char* key) { return record.number(key, e2k::length).value_or(0); };
        addLine(record, {length("X1"), length("Y1")}, {length("X2"), length("Y2")});
    }
}

void convertSeismic(E2kConversion& conversion) {
    Building& building = conversion.building;
    const bool steel = std::ranges::all_of(
        building.sections, [](const Section& section) { return !section.is<ColumnSection>() || section.profile; });
    const auto leaveOut = [&](const E2kRecord& record, const QString& kind) {
        conversion.summary.leftOut(
            "seismic_loads",
            Text::tr("Earthquake loads and spectra; enter the site and the system on the Seismic page"),
            seismicValuesText(record, kind));
    };
    std::array<bool, 2> known{};
    for (const E2kRecord& record : conversion.text.all("SEISMIC")) {
        if (record.wordCount() < 2)
            continue;
        auto seismic = siteOf(record);
        const sni1726::System* system = seismic ? systemLike(record, steel) : nullptr;
        if (!system) {
            leaveOut(record, record.word(1));
            continue;
        }
        if (!building.seismic) {
            seismic->systemX = seismic->systemY = QLatin1String(system->key);
            building.seismic = seismic;
        }
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (record.code("DIR").contains(axis == Axis::X ? 'X' : 'Y') &&
                !std::exchange(known[static_cast<int>(axis)], true))
                (axis == Axis::X ? building.seismic->systemX : building.seismic->systemY) = QLatin1String(system->key);
        }
        conversion.summary.approximated(
            "seismic_site",
            Text::tr("ASCE 7 earthquake loads, worked out again to SNI 1726 from the first one's "
                     "site and the system with the same R"),
            seismicValuesText(record, record.word(1)));
    }
    QSet<QString> spectra;
    for (const char* keyword : {"LOADCASE", "RSCASE"}) {
        for (const E2kRecord& record : conversion.text.all(keyword))
            spectra += {record.text("FUNC"), record.text("FUNC1"), record.text("FUNC2")};
    }
    for (const E2kRecord& function : conversion.text.all("FUNCTION")) {
        if (function.code("FUNCTYPE") == u"SPECTRUM" && spectra.contains(function.name()))
            leaveOut(function, function.text("SPECTYPE"));
    }
}

} // namespace kokoh
