#include "views/report/assumptions_sheet.h"

#include "model/building.h"
#include "model/text.h"

#include <algorithm>

namespace kokoh {
namespace {

QString framesAssumed(const Building& building) {
    QStringList sentences{Text::tr("Columns and beams lie on their centre lines and deform in bending and shear.")};
    const auto count = [&](const auto& holds) {
        return std::ranges::count_if(building.columns, holds) + std::ranges::count_if(building.beams, holds);
    };
    if (const auto released = count([](const auto& member) { return member.releases != Releases(); }))
        sentences << Text::tr("Members with end releases: %1.").arg(released);
    if (const auto detailed = count([](const auto& member) { return member.ends != EndDetails(); }))
        sentences << Text::tr("Members with offsets or rigid zones of their own: %1.").arg(detailed);
    if (const auto dropped = std::ranges::count(building.beams, false, &Beam::onFloor))
        sentences << Text::tr("Braces, sloped beams and beams below floor level: %1.").arg(dropped);
    if (std::ranges::any_of(building.sections, [](const Section& section) { return section.profile.has_value(); }))
        sentences << Text::tr("Steel and general sections stay elastic, and their strength is not checked.");
    if (!building.walls.empty())
        sentences << Text::tr("Walls are shells, and those that meet act as one.");
    if (const auto partial =
            std::ranges::count_if(building.walls, [](const Wall& wall) { return wall.rise != Rise(); }))
        sentences << Text::tr("Wall panels that fill only part of a storey's height: %1.").arg(partial);
    return sentences.join(' ');
}

QString floorsAssumed(const Building& building) {
    QStringList flexible;
    for (const Storey& storey : building.storeys) {
        if (!storey.rigidFloor)
            flexible << storey.name;
    }
    QStringList sentences{flexible.isEmpty()
                              ? Text::tr("Floors are rigid in plan.")
                              : Text::tr("These floors are not rigid in plan, and are held together by the stiffness "
                                         "of their slabs and beams: %1.")
                                    .arg(flexible.join(", "))};
    if (!flexible.isEmpty() &&
        std::ranges::any_of(building.slabs, [](const Slab& slab) { return !slab.diaphragm.isEmpty(); }))
        sentences << Text::tr("On them, slabs that share a diaphragm's name move as one body.");
    const bool bending = std::ranges::any_of(building.slabs, [&](const Slab& slab) {
        const Section* section = building.findSection(slab.section);
        return section && section->is<SlabSection>() && section->as<SlabSection>().bends;
    });
    sentences << (bending ? Text::tr("Slabs with bending stiffness are plates in the linear analyses. Otherwise, slab "
                                     "loads go to the beams and walls around each panel.")
                          : Text::tr("Slabs have no bending stiffness: their loads go to the beams and walls around "
                                     "each panel."));
    sentences << Text::tr("The base is fixed, except for the supports counted below.");
    return sentences.join(' ');
}

Table settingsTable(const Building& building) {
    const Modelling& modelling = building.modelling;
    const auto yesOrNo = [](bool yes) { return yes ? Text::tr("Yes") : Text::tr("No"); };
    const auto supports = [&](SupportKind kind) {
        return QString::number(std::ranges::count(building.supports, kind, &Support::kind));
    };
    Table table{Text::tr("Modelling settings"),
                {{Text::tr("Setting")}, {Text::tr("Value")}},
                {{Text::tr("Beam bending stiffness, of the gross"), formatNumber(modelling.stiffness.beam)},
                 {Text::tr("Column bending stiffness, of the gross"), formatNumber(modelling.stiffness.column)},
                 {Text::tr("Wall stiffness, of the gross"), formatNumber(modelling.stiffness.wall)},
                 {Text::tr("Torsional stiffness, of the gross"), formatNumber(modelling.stiffness.torsion)},
                 {Text::tr("Rigid share of the joints"), formatNumber(modelling.rigidZone)},
                 {Text::tr("Share of live load in the seismic weight"), formatNumber(modelling.massLive)},
                 {Text::tr("P-delta in linear analyses"), yesOrNo(modelling.pDelta)},
                 {Text::tr("Pinned supports"), supports(SupportKind::Pinned)},
                 {Text::tr("Spring supports"), supports(SupportKind::Spring)}}};
    const auto addIf = [&](bool unusual, const QString& setting, const QString& value) {
        if (unusual)
            table.rows.push_back({setting, value});
    };
    const auto raised =
        std::ranges::count_if(building.supports, [](const Support& support) { return support.storey.has_value(); });
    addIf(raised > 0, Text::tr("Supports above the base"), QString::number(raised));
    addIf(modelling.planeXz, Text::tr("Held in the X–Z plane"), yesOrNo(true));
    addIf(modelling.selfWeight != 1, Text::tr("Factor on self-weight in the dead load"),
          formatNumber(modelling.selfWeight));
    addIf(modelling.massSelf != 1, Text::tr("Factor on self-weight in the seismic weight"),
          formatNumber(modelling.massSelf));
    addIf(modelling.massDead != 1, Text::tr("Factor on added dead load in the seismic weight"),
          formatNumber(modelling.massDead));
    const auto ownMass = [](const auto& member) { return member.seismicOnly != 0; };
    const auto weighted = std::ranges::count_if(building.beams, ownMass) +
                          std::ranges::count_if(building.slabs, ownMass) +
                          std::ranges::count_if(building.pointLoads, ownMass);
    addIf(weighted > 0, Text::tr("Members with seismic weight that is not a load"), QString::number(weighted));
    addIf(modelling.clearBeamWeight, Text::tr("Beams weighed over their clear length"), yesOrNo(true));
    addIf(modelling.lumpedMass, Text::tr("Mass lumped at the joints, as in ETABS"), yesOrNo(true));
    addIf(modelling.floorAtBeamTop, Text::tr("Floor levels at the top of the beams"), yesOrNo(true));
    if (modelling.pDelta && modelling.pDeltaLoads)
        table.rows.push_back({Text::tr("Loads for P-delta"), QStringLiteral("%1 D + %2 L")
                                                                 .arg(formatNumber(modelling.pDeltaLoads->dead),
                                                                      formatNumber(modelling.pDeltaLoads->live))});
    return table;
}

/// A row for each section and set of factors that is not all ones, with the section's and the member's multiplied.
Table modifierTable(const Building& building) {
    Table table{Text::tr("Further factors on stiffness and weight"),
                {{Text::tr("Section")},
                 {Text::tr("Members"), {}, 0},
                 {Text::tr("Axial")},
                 {Text::tr("Along a wall")},
                 {Text::tr("Shear")},
                 {Text::tr("Torsion")},
                 {Text::tr("Major bending")},
                 {Text::tr("Minor bending")},
                 {Text::tr("Weight")},
                 {Text::tr("Mass")}}};
    std::vector<std::pair<QString, Modifiers>> kinds;
    std::vector<double> counts;
    forEachMemberList(building, [&](MemberKind, const auto& members) {
        for (const auto& member : members) {
            if constexpr (requires { member.modifiers; }) {
                const Section* section = building.findSection(member.section);
                const std::pair kind(member.section, member.modifiers * (section ? section->modifiers : Modifiers()));
                if (kind.second == Modifiers())
                    continue;
                const size_t index = std::ranges::find(kinds, kind) - kinds.begin();
                if (index == kinds.size()) {
                    kinds.push_back(kind);
                    counts.push_back(0);
                }
                ++counts[index];
            }
        }
    });
    for (size_t index = 0; index < kinds.size(); ++index) {
        const auto& [section, by] = kinds[index];
        table.rows.push_back({section, counts[index], by.axial, by.horizontal, by.shear, by.torsion, by.major, by.minor,
                              by.weight, by.mass});
    }
    return table;
}

} // namespace

Sheet assumptionsSheet(const Building& building) {
    Sheet sheet{
        Text::tr("Assumptions and limits"),
        {Paragraph{framesAssumed(building)}, Paragraph{floorsAssumed(building)},
         Paragraph{Text::tr("Nonlinear analyses use fibre sections with the bars listed above. They leave out bar "
                            "slip, bar buckling, joint failure and the strength of slabs.")},
         Paragraph{Text::tr("Kokoh's values and clause numbers of the standards come from secondary sources, and some "
                            "are unconfirmed; its manual lists them. Each is printed where it is used, so that it can "
                            "be checked against the standard.")},
         Paragraph{Text::tr("Slabs, stairs and foundations are not designed here. The results are only as good as "
                            "the model, and the engineer who signs remains responsible for them.")},
         settingsTable(building)}};
    if (Table modifiers = modifierTable(building); !modifiers.rows.empty())
        sheet.blocks.emplace_back(std::move(modifiers));
    return sheet;
}

} // namespace kokoh
