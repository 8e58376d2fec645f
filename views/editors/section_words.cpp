#include "views/editors/section_words.h"

#include "model/edit/profiles.h"
#include "model/text.h"
#include "model/validation/rules.h"

namespace kokoh {

QString sectionSize(const Section& section) {
    const auto mm = [](Metres length) { return formatNumber(std::round(length * mmPerMetre * 10) / 10); };
    if (section.profile && (section.is<ColumnSection>() || section.is<BeamSection>())) {
        // As steel tables have it: depth, width, web, flange.
        using enum ProfileShape;
        const Profile& profile = *section.profile;
        const Point size = frameSize(section);
        if (profile.shape == Pipe || profile.shape == Round)
            return "Ø" + mm(size.y) + (profile.shape == Pipe ? "×" + mm(profile.web) : QString());
        const bool solid = profile.shape == Rectangle || profile.shape == General;
        return mm(size.y) + "×" + mm(size.x) + (solid ? QString() : "×" + mm(profile.web) + "×" + mm(profile.flange));
    }
    return std::visit(
        [&](const auto& shape) -> QString {
            if constexpr (requires { shape.circular; }) {
                if (shape.circular)
                    return "Ø" + mm(shape.b);
            }
            if constexpr (requires { shape.thickness; })
                return mm(shape.thickness);
            else
                return mm(shape.b) + "×" + mm(shape.h);
        },
        section.shape);
}

MemberKind sectionKind(const Section& section) {
    constexpr MemberKind kinds[] = {MemberKind::Column, MemberKind::Beam, MemberKind::Wall, MemberKind::Slab,
                                    MemberKind::Infill};
    return kinds[section.shape.index()];
}

QString profileShapeName(ProfileShape shape) {
    const std::array names{Text::tr("I section"), Text::tr("Box section"), Text::tr("Pipe"),
                           Text::tr("Channel"),   Text::tr("T section"),   Text::tr("Angle section"),
                           Text::tr("Rectangle"), Text::tr("Solid round"), Text::tr("General section")};
    return names.at(static_cast<size_t>(shape));
}

QString materialKindName(const Material& material) {
    const QString names[] = {Text::tr("Concrete"), Text::tr("Reinforcing steel"), Text::tr("Masonry"),
                             Text::tr("Structural steel")};
    return names[material.kind.index()];
}

QString sectionFaults(const Building& building, const Section& section) {
    Building alone;
    alone.sections = {section};
    for (const Material& material : building.materials) {
        if (material.name == section.material || material.name == section.rebar || material.name == section.tieRebar)
            alone.materials.push_back(material);
    }
    Problems problems;
    checkCatalogue(alone, problems);
    return hasErrors(problems) ? InputError(problems).message() : QString();
}

} // namespace kokoh
