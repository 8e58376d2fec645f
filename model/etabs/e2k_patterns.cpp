#include "model/etabs/e2k_patterns.h"

#include "model/text.h"

#include <algorithm>

namespace kokoh {
namespace {

constexpr std::size_t mostE2kPatterns = 2000;

E2kLoadKind loadKindOf(const QString& type) {
    if (type == u"DEAD" || type == u"SUPERDEAD")
        return E2kLoadKind::Dead;
    if (type == u"ROOFLIVE")
        return E2kLoadKind::RoofLive;
    return type.endsWith(u"LIVE") ? E2kLoadKind::Live : E2kLoadKind::Other;
}

void addPattern(E2kPatterns& patterns, const E2kRecord& record) {
    if (patterns.list.size() > mostE2kPatterns)
        record.fail(Text::tr("There are more than %1 load patterns, which is the limit.").arg(mostE2kPatterns));
    patterns.byName.insert(record.name(), static_cast<int>(patterns.list.size()));
    patterns.list.push_back({record.name(), loadKindOf(record.code("TYPE")), record.number("SELFWEIGHT").value_or(0)});
}

void noteMassOptions(bool vertical, bool lumped, ImportSummary& summary) {
    if (vertical || !lumped) {
        summary.approximated("lateral_mass", Text::tr("Mass acts sideways only, and is gathered at the floors"),
                             vertical ? "INCLUDEVERTICALMASS" : "LUMPATSTORIES");
    }
}

void readMassOptions(const E2kText& text, E2kPatterns& patterns, ImportSummary& summary) {
    bool fromLoads = false;
    for (const E2kRecord& record : text.all("MASSOPTIONS")) {
        if (!record.has("SOURCE"))
            continue;
        const QString source = record.code("SOURCE");
        fromLoads = source != u"MASS";
        patterns.elementMass = source == u"LOADS" ? 0 : 1;
        patterns.list[E2kPatterns::addedMass].massFactor = patterns.elementMass;
        noteMassOptions(!record.yes("LATERALONLY", true), record.yes("STORYLEVELONLY", true), summary);
    }
    for (const E2kRecord& record : text.all("MASSOPTIONS")) {
        if (fromLoads && record.has("LOAD"))
            patterns.list[patterns.indexOf(record.text("LOAD"), record)].massFactor += record.needed("FACTOR");
    }
}

void readMassSource(const E2kText& text, E2kPatterns& patterns, ImportSummary& summary) {
    const auto& sources = text.all("MASSSOURCE");
    const auto& loads = text.all("MASSSOURCELOAD");
    if (sources.empty())
        return;
    const auto marked = std::ranges::find_if(sources, [](const E2kRecord& record) { return record.yes("ISDEFAULT"); });
    const E2kRecord& source = marked == sources.end() ? sources.front() : *marked;
    for (const E2kRecord& other : sources) {
        if (&other != &source)
            summary.leftOut("mass_sources", Text::tr("Mass sources other than the default one"), other.name());
    }
    patterns.elementMass = source.yes("INCLUDEELEMENTS") ? 1 : 0;
    patterns.list[E2kPatterns::addedMass].massFactor = source.yes("INCLUDEADDEDMASS") ? 1 : 0;
    noteMassOptions(source.yes("INCLUDEVERTICALMASS"), source.yes("LUMPATSTORIES", true), summary);
    if (source.yes("INCLUDEMOVE"))
        summary.leftOut("moved_mass", Text::tr("The shift of the centre of mass in the mass source"), source.name());
    if (!source.yes("INCLUDELOADS"))
        return;
    const QString name = source.name();
    for (const E2kRecord& record : loads) {
        if (record.name() == name)
            patterns.list[patterns.indexOf(record.word(1), record)].massFactor += record.wordNumber(2);
    }
}

void readPDelta(const E2kText& text, E2kPatterns& patterns) {
    bool fromMass = false;
    for (const E2kRecord& record : text.all("PDELTA")) {
        if (record.has("METHOD")) {
            patterns.pDelta = record.code("METHOD") != u"NONE";
            fromMass = patterns.pDelta && record.code("METHOD") != u"ITERATIVE";
        } else if (record.has("LOAD")) {
            patterns.list[patterns.indexOf(record.text("LOAD"), record)].pDeltaFactor += record.needed("FACTOR");
        }
    }
    if (fromMass) {
        for (E2kPattern& pattern : patterns.list)
            pattern.pDeltaFactor = pattern.kind == E2kLoadKind::Dead ? 1 : pattern.massFactor;
    }
}

} // namespace

int E2kPatterns::indexOf(const QString& name, const E2kRecord& user) const {
    if (const int index = byName.value(name); index > 0)
        return index;
    for (int i = 1; i < std::ssize(list); ++i) {
        if (list[i].name.compare(name, Qt::CaseInsensitive) == 0)
            return i;
    }
    user.failUndefined(name);
}

double E2kPatterns::selfWeightAsLoad() const {
    double share = 0;
    for (const E2kPattern& pattern : list)
        share += pattern.selfWeight * pattern.massFactor;
    return share;
}

E2kPatterns readE2kPatterns(const E2kText& text, ImportSummary& summary) {
    E2kPatterns patterns;
    patterns.list[E2kPatterns::addedMass].massFactor = 1;
    for (const E2kRecord& record : text.all("LOADPATTERN"))
        addPattern(patterns, record);
    // Version 9 calls its patterns load cases.
    for (const E2kRecord& record : text.all("LOADCASE")) {
        if (record.has("SELFWEIGHT"))
            addPattern(patterns, record);
    }
    readMassOptions(text, patterns, summary);
    readMassSource(text, patterns, summary);
    readPDelta(text, patterns);
    return patterns;
}

} // namespace kokoh
