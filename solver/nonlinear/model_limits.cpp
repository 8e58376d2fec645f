#include "solver/nonlinear/model_limits.h"

#include "model/text.h"
#include "solver/nonlinear/between_floors.h"

#include <set>

namespace kokoh {
namespace {

using PieceSet = std::set<Piece>;

template <class Part, class Test>
PieceSet piecesWhere(const std::vector<Part>& parts, Test test) {
    PieceSet pieces;
    for (const Part& part : parts) {
        if (test(part))
            pieces.insert(part.piece);
    }
    return pieces;
}

PieceSet together(PieceSet pieces, const PieceSet& more) {
    pieces.insert(more.begin(), more.end());
    return pieces;
}

QString firstFewNames(const QStringList& names) {
    constexpr int shown = 3;
    if (names.size() <= shown)
        return names.join(", ");
    return Text::tr("%1 and %2 more").arg(names.first(shown).join(", "), QString::number(names.size() - shown));
}

/// One problem for each kind of thing, however many members it concerns.
class LimitList {
public:
    LimitList(const Structure& structure, Severity severity) : m_structure(structure), m_severity(severity) {}

    /// The message has %1 for the names.
    void add(const PieceSet& pieces, const QString& message) {
        QStringList names;
        for (const Piece& piece : pieces)
            names << pieceName(m_structure.building, piece);
        add(names, message, pieces.empty() ? std::nullopt : std::optional(*pieces.begin()));
    }
    void add(const QStringList& names, const QString& message, const std::optional<Piece>& piece = std::nullopt) {
        if (!names.empty())
            m_problems.push_back({m_severity, message.arg(firstFewNames(names)), piece});
    }

    const Problems& problems() const { return m_problems; }
    void throwIfAny() const {
        if (!m_problems.empty())
            throw InputError(m_problems);
    }

private:
    const Structure& m_structure;
    Severity m_severity;
    Problems m_problems;
};

bool staysElastic(const Structure& structure, const Span& span) {
    return structure.sectionOf(span).profile.has_value();
}

PieceSet partHeightWalls(const Structure& structure) {
    return piecesWhere(structure.panels, [](const Panel& panel) { return panel.partHeight; });
}

/// Those that reach no floor, or that stand one on another.
PieceSet wallsThatAreNoBands(const Structure& structure) {
    std::multiset<std::pair<int, int>> freeEdges;
    const auto freeEdgeOf = [&](const Panel& panel) {
        const auto [from, to] = bandOf(structure, panel).free;
        return std::pair(std::min(from, to), std::max(from, to));
    };
    for (const Panel& panel : structure.panels) {
        if (panel.partHeight)
            freeEdges.insert(freeEdgeOf(panel));
    }
    return piecesWhere(structure.panels, [&](const Panel& panel) {
        return panel.partHeight && (structure.joints[bandOf(structure, panel).onFloor[0]].drop > 0 ||
                                    freeEdges.count(freeEdgeOf(panel)) > 1);
    });
}

PieceSet beamsMeetingWallsBetweenFloors(const Structure& structure) {
    const auto onWalls = jointsOnWallEdges(structure);
    return piecesWhere(structure.spans, [&](const Span& span) {
        return !span.isColumn() && (onWalls.contains(span.start) || onWalls.contains(span.end));
    });
}

/// Those that are not rigid and have at least so many diaphragms of their own.
QStringList flexibleFloors(const Structure& structure, size_t leastDiaphragms) {
    const Building& building = structure.building;
    QStringList names;
    for (int storey = 0; storey < building.storeyCount(); ++storey) {
        std::set<QString> diaphragms;
        for (const Slab& slab : building.slabs) {
            if (slab.storeys.contains(storey) && !slab.diaphragm.isEmpty())
                diaphragms.insert(slab.diaphragm);
        }
        if (!building.storeys[storey].rigidFloor && !structure.floors[storey].held &&
            diaphragms.size() >= leastDiaphragms)
            names << building.storeys[storey].name;
    }
    return names;
}

void requireSomethingToYield(const Structure& structure, const QString& purpose) {
    if (structure.piers.empty() &&
        std::ranges::all_of(structure.spans, [&](const Span& span) { return staysElastic(structure, span); }))
        throw InputError(Text::tr("%1 needs members of reinforced concrete, since steel and general sections never "
                                  "yield in Kokoh. Use a linear analysis for this building.")
                             .arg(purpose));
    Structure concrete{.building = structure.building, .panels = structure.panels};
    std::ranges::copy_if(structure.spans, std::back_inserter(concrete.spans),
                         [&](const Span& span) { return !staysElastic(structure, span); });
    requireReinforcement(concrete, purpose);
}

LimitList warningsOfBothModels(const Structure& structure) {
    LimitList list(structure, Severity::Warning);
    list.add(piecesWhere(structure.spans, [&](const Span& span) { return staysElastic(structure, span); }),
             Text::tr("Steel and general sections stay elastic however hard they are loaded: %1. The result holds only "
                      "if these members and their connections neither yield nor buckle, which is not checked."));
    list.add(piecesWhere(structure.plates, [](const Plate& plate) { return plate.bends; }),
             Text::tr("Slabs give their load but no bending stiffness or strength here: %1. Where a slab stands in for "
                      "beams, the result is too weak: draw its strips as beams."));
    return list;
}

} // namespace

void requireLateralModel(const Structure& structure, const QString& purpose) {
    LimitList list(structure, Severity::Error);
    list.add(
        wallsThatAreNoBands(structure),
        Text::tr("Pushover and time history take a part-height wall only if it hangs from a floor or stands on one, "
                 "with no other on its free edge: %1. Draw one wall of full height there, with openings if need be."));
    list.add(flexibleFloors(structure, 2),
             Text::tr("Pushover and time history move each floor as one body, but these have several diaphragms: %1. "
                      "Make a model of each block, or make the floors rigid if the blocks are joined."));
    if (structure.floors.back().held)
        list.add(QStringList(structure.building.storeys.back().name),
                 Text::tr("Supports hold the top floor, %1, so there is no roof to move. Take those supports away."));
    list.throwIfAny();
    requireSomethingToYield(structure, purpose);
}

Problems lateralWarnings(const Structure& structure) {
    LimitList list = warningsOfBothModels(structure);
    list.add(flexibleFloors(structure, 0),
             Text::tr("These floors are taken as rigid in plan, though the model says that they are not: %1."));
    list.add(
        piecesWhere(structure.spans, [&](const Span& span) { return span.slopes() && !staysElastic(structure, span); }),
        Text::tr("Sloping members of concrete carry axial force and may yield or crush, but they do not buckle, and "
                 "their hinges are judged as a beam's: %1."));
    list.add(
        beamsMeetingWallsBetweenFloors(structure),
        Text::tr(
            "These members meet a wall between its floors: %1. They move with the wall, but do not bend it there."));
    list.add(
        partHeightWalls(structure),
        Text::tr("Part-height walls act as deep beams at the floor that they touch, and shorten the columns beside "
                 "them: %1. They do not stiffen the full-height walls beside them."));
    const auto frameHasUnused = [&](const Span& span) {
        return !staysElastic(structure, span) && span.modifiers.shear != 1;
    };
    const auto wallHasUnused = [](const Panel& panel) {
        return panel.modifiers.axial != 1 || panel.modifiers.horizontal != 1 || panel.modifiers.major != 1;
    };
    list.add(
        together(piecesWhere(structure.spans, frameHasUnused), piecesWhere(structure.panels, wallHasUnused)),
        Text::tr("A wall's axial and bending modifiers are not used, since its fibres crack by themselves, and nor is "
                 "a concrete frame's shear modifier: %1."));
    return list.problems();
}

void requireFallModel(const Structure& structure) {
    LimitList list(structure, Severity::Error);
    list.add(partHeightWalls(structure),
             Text::tr("Pushdown and dynamic removal cannot take part-height walls: %1. Draw a wall of full height with "
                      "an opening, or a beam, in their place."));
    list.add(beamsMeetingWallsBetweenFloors(structure),
             Text::tr("Pushdown and dynamic removal cannot join a member to a wall between its floors: %1. Bring that "
                      "end to a floor."));
    list.throwIfAny();
    requireSomethingToYield(structure, Text::tr("Column removal"));
}

Problems fallWarnings(const Structure& structure) {
    LimitList list = warningsOfBothModels(structure);
    list.add(piecesWhere(structure.spans, [](const Span& span) { return norm(span.offset) > 0; }),
             Text::tr("Offsets are left out, so these members run from joint to joint: %1."));
    const auto changesStiffness = [](Modifiers modifiers) {
        modifiers.weight = modifiers.mass = 1;
        return modifiers != Modifiers();
    };
    const auto frameHasUnused = [&](const Span& span) {
        return !staysElastic(structure, span) && changesStiffness(span.modifiers);
    };
    list.add(
        together(piecesWhere(structure.spans, frameHasUnused),
                 piecesWhere(structure.panels, [&](const Panel& panel) { return changesStiffness(panel.modifiers); })),
        Text::tr("Stiffness modifiers are not used on concrete members, whose fibres crack by themselves: %1. Where "
                 "one stands for a pin, give a release."));
    return list.problems();
}

} // namespace kokoh
