#include "solver/structure/structure.h"

#include "model/text.h"
#include "model/validation/validation.h"
#include "solver/structure/framing.h"

namespace kokoh {

Gravity totalLoad(const std::vector<LineLoad>& loads) {
    Gravity total;
    for (const LineLoad& load : loads)
        total += (load.atFrom + load.atTo) * ((load.to - load.from) / 2);
    return total;
}

Kilonewtons Structure::weight() const {
    Kilonewtons total = 0;
    for (const Floor& floor : floors)
        total += floor.weight;
    return total;
}

SharedStructure buildStructure(const Building& building) {
    auto structure = std::make_shared<Structure>();
    const auto record = [&](const Problems& found) {
        structure->warnings.insert(structure->warnings.end(), found.begin(), found.end());
        if (hasErrors(found))
            throw InputError(structure->warnings);
    };
    record(validate(building));
    structure->building = building;
    findPlates(*structure);
    joinMembers(*structure);
    describeJoints(*structure);
    findInfillBays(*structure);
    record(checkConnections(*structure));
    record(applyGravity(*structure));
    return structure;
}

void requireReinforcement(const Structure& structure, const QString& purpose) {
    std::map<int, Piece> firstUses;
    for (const Span& span : structure.spans)
        firstUses.try_emplace(span.section, span.piece);
    for (const Panel& panel : structure.panels)
        firstUses.try_emplace(panel.section, panel.piece);
    Problems problems;
    for (const auto& [index, piece] : firstUses) {
        const Section& section = structure.building.sections[index];
        if (!isReinforced(section)) {
            const QString message = Text::tr(
                "%1 needs the reinforcement of section %2. Give its bars, ties and steel, or let Kokoh propose them.");
            problems.push_back({Severity::Error, message.arg(purpose, section.name), piece});
        }
    }
    if (!problems.empty())
        throw InputError(std::move(problems));
}

} // namespace kokoh
