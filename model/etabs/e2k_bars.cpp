#include "model/etabs/e2k_sections.h"

#include "model/text.h"
#include "model/validation/rules.h"

#include <algorithm>

// The reinforcement of ETABS's concrete sections.
namespace kokoh {
namespace {

/// To a tenth of a millimetre, since bar tables round their areas.
Millimetres diameterOfArea(SquareMetres area) {
    return std::round(std::sqrt(4 * std::max(area, 0.0) / pi) * mmPerMetre * 10) / 10;
}

/// By its area, or in version 9 by the name of its size.
SquareMetres barAreaOf(const E2kText& text, const E2kRecord& bars, const char* areaKey, const char* sizeKey) {
    if (const auto area = bars.number(areaKey, e2k::area))
        return *area;
    const QString size = bars.text(sizeKey);
    if (const E2kRecord* defined = text.find("REBARDEFINITION", size))
        return defined->number("AREA", e2k::area).value_or(0);
    // American sizes count eighths of an inch.
    const double number = QString(size).removeIf([](QChar letter) { return !letter.isDigit(); }).toDouble();
    return pi / 4 * square(size.startsWith('#') ? number * 0.0254 / 8 : number / mmPerMetre);
}

/// Returns whether the bars lie as they do in ETABS.
bool readColumnBars(const E2kText& text, const E2kRecord& bars, Section& section) {
    auto& column = std::get<ColumnSection>(section.shape);
    const QStringList pattern = bars.text("PATTERN").split('-');
    const int first = std::clamp(pattern.value(1).toInt(), 0, 1000);
    const int second = std::clamp(pattern.value(2).toInt(), 0, 1000);
    const bool ring = pattern.size() < 3;
    const int count = ring ? first : 2 * (first + second) - 4;
    const SquareMetres side = barAreaOf(text, bars, "LONGBARAREA", "REBAR");
    const SquareMetres corner = ring ? side : bars.number("CORNERBARAREA", e2k::area).value_or(side);
    if (count < 4 || side <= 0)
        return true;
    column.bars = Bars{count, diameterOfArea((4 * corner + (count - 4) * side) / count)};
    column.spiral = column.circular && bars.code("TRANSREINF") == u"SPIRAL";
    section.cover = bars.number("COVER", e2k::length).value_or(section.cover);
    if (bars.has("CONFINEBARAREA") && bars.has("CONFINEBARSPACING")) {
        column.ties = Bars{1, diameterOfArea(bars.needed("CONFINEBARAREA", e2k::area)),
                           std::round(bars.needed("CONFINEBARSPACING", e2k::length) * mmPerMetre)};
        const double legs =
            std::min(bars.number("NUMCONFINEBARS2").value_or(2), bars.number("NUMCONFINEBARS3").value_or(2));
        column.legs = static_cast<int>(std::clamp(legs, 2.0, 30.0));
    } else {
        // Version 9 measures to the centre of the bars; room is left for ties of 10 mm.
        section.cover = std::max(0.0, tidyNumber(section.cover - column.bars->diameter() / 2 - 0.01));
    }
    return ring == column.circular && corner == side && (ring || first == second);
}

/// ETABS gives only an area, which becomes bars of about 19 mm.
std::optional<Bars> beamBarsOf(const E2kRecord& bars, const char* startKey, const char* endKey) {
    const SquareMetres area =
        std::max(bars.number(startKey, e2k::area).value_or(0), bars.number(endKey, e2k::area).value_or(0));
    if (area <= 0)
        return std::nullopt;
    const int count = static_cast<int>(std::clamp(std::round(area / Bars{1, 19}.area()), 2.0, 200.0));
    return Bars{count, diameterOfArea(area / count)};
}

bool barsFit(const Building& building, const Section& section) {
    Building alone;
    for (const QString& name : {section.material, section.rebar, section.tieRebar}) {
        if (const Material* material = building.findMaterial(name))
            alone.materials.push_back(*material);
    }
    alone.sections = {section};
    Problems problems;
    checkCatalogue(alone, problems);
    return !hasErrors(problems);
}

} // namespace

void E2kSections::reinforce(Section& section, const E2kRecord& frame, const E2kRecord& material) {
    if (const E2kRecord* bars = m_text.find("CONCRETESECTION", frame.name())) {
        const auto steel = [&](const char* key, const char* oldStrength) {
            const E2kRecord* own = m_text.find("MATERIAL", bars->text(key));
            return own ? rebarFor(*own, "FY") : rebarFor(material, oldStrength);
        };
        section.rebar = steel("LONGBARMATERIAL", "FY");
        const QString ties = steel("CONFINEBARMATERIAL", "FYS");
        section.tieRebar = ties == section.rebar || section.rebar.isEmpty() ? QString() : ties;

        Section reinforced = section;
        bool exact = true;
        if (auto* beam = std::get_if<BeamSection>(&reinforced.shape)) {
            beam->top = beamBarsOf(*bars, "ATI", "ATJ");
            beam->bottom = beamBarsOf(*bars, "ABI", "ABJ");
            exact = !beam->top && !beam->bottom;
        } else if (bars->code("DESIGNCHECK") == u"CHECK") {
            exact = readColumnBars(m_text, *bars, reinforced);
        }
        if (reinforced != section && !section.rebar.isEmpty() && barsFit(m_building, reinforced)) {
            section = reinforced;
            if (exact)
                m_summary.read("bars", Text::tr("Sections with bars"), section.name);
            else
                m_summary.approximated("even_bars",
                                       Text::tr("Bars taken as equal ones of the same total area, evenly spread"),
                                       section.name);
        }
    }
    if (!isReinforced(section))
        noteMissingBars(section.name);
}

void E2kSections::noteMissingBars(const QString& section) {
    m_summary.leftOut("missing_bars",
                      Text::tr("Bars or ties that are absent or only placeholders; enter or design them before "
                               "strength checks and nonlinear runs"),
                      section);
}

} // namespace kokoh
