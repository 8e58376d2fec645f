#include "model/building.h"

#include "model/problem.h"
#include "model/text.h"

#include <algorithm>

namespace kokoh {
namespace {

template <class Item>
const Item* findNamed(const std::vector<Item>& items, const QString& name) {
    const auto found = std::ranges::find(items, name, &Item::name);
    return found == items.end() ? nullptr : &*found;
}

template <class Kind>
const Kind& materialOf(const Building& building, const Section& section, const QString& name, const char* key) {
    const Material* material = building.findMaterial(name);
    if (const Kind* kind = material ? std::get_if<Kind>(&material->kind) : nullptr)
        return *kind;
    if (name.isEmpty())
        throw InputError(Text::tr("Section %1 has no \"%2\". Choose a material for it.").arg(section.name, key));
    throw InputError(
        Text::tr("Section %1: \"%2\" names %3, but there is no such material of that type. Add it, or choose another.")
            .arg(section.name, key, name));
}

} // namespace

Metres Building::elevation(int level) const {
    Metres sum = 0;
    for (int storey = 0; storey < level; ++storey)
        sum += storeys[storey].height;
    return sum;
}

std::optional<int> Building::findStorey(const QString& storeyName) const {
    const Storey* found = findNamed(storeys, storeyName);
    if (found)
        return static_cast<int>(found - storeys.data());
    for (int storey = 0; storey < storeyCount(); ++storey) {
        if (storeys[storey].name.compare(storeyName.trimmed(), Qt::CaseInsensitive) == 0)
            return storey;
    }
    return std::nullopt;
}

const Section* Building::findSection(const QString& sectionName) const {
    return findNamed(sections, sectionName);
}

const Material* Building::findMaterial(const QString& materialName) const {
    return findNamed(materials, materialName);
}

const Concrete& Building::concreteOf(const Section& section) const {
    return materialOf<Concrete>(*this, section, section.material, "concrete");
}

Elasticity Building::elasticityOf(const Section& section) const {
    const Material* material = section.profile ? findMaterial(section.material) : nullptr;
    if (const auto* steel = material ? std::get_if<Steel>(&material->kind) : nullptr)
        return {steel->modulus * kPaPerMPa, steel->poisson, steel->unitWeight, false};
    const Concrete& concrete = concreteOf(section);
    return {concrete.modulus() * kPaPerMPa, concrete.poisson, concrete.unitWeight};
}

const Masonry& Building::masonryOf(const Section& section) const {
    return materialOf<Masonry>(*this, section, section.material, "masonry");
}

const Rebar& Building::rebarOf(const Section& section) const {
    return materialOf<Rebar>(*this, section, section.rebar, "rebar");
}

const Rebar& Building::tieRebarOf(const Section& section) const {
    return section.tieRebar.isEmpty() ? rebarOf(section)
                                      : materialOf<Rebar>(*this, section, section.tieRebar, "tie_rebar");
}

QString pieceName(const Building& building, const Piece& piece) {
    const bool exists = piece.storey >= 0 && piece.storey < building.storeyCount();
    return exists ? piece.id + '@' + building.storeys[piece.storey].name : piece.id;
}

std::optional<Piece> findPiece(const Building& building, const QString& name) {
    const auto mark = name.indexOf('@');
    const auto storey = mark < 0 ? std::nullopt : building.findStorey(name.mid(mark + 1));
    if (!storey)
        return std::nullopt;
    const QString id = name.left(mark).trimmed();
    std::optional<Piece> found;
    forEachMemberList(building, [&](MemberKind kind, const auto& members) {
        for (const auto& member : members) {
            const bool named = member.id == id || (!found && member.id.compare(id, Qt::CaseInsensitive) == 0);
            if (named && member.storeys.contains(*storey))
                found = Piece{kind, member.id, *storey};
        }
    });
    return found;
}

QString storeyRangeText(const Building& building, StoreyRange range) {
    const QString& first = building.storeys.at(range.first).name;
    return range.first == range.last ? first : first + ".." + building.storeys.at(range.last).name;
}

std::optional<StoreyRange> parseStoreyRange(const Building& building, const QString& text) {
    if (const auto only = building.findStorey(text))
        return StoreyRange{*only, *only};
    // A name may itself end in a full stop ("Lt."), so every place of the separator is tried.
    for (const QString& separator : {QStringLiteral(".."), QStringLiteral("…"), QStringLiteral("-")}) {
        for (auto at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
            const auto first = building.findStorey(text.left(at));
            const auto last = building.findStorey(text.mid(at + separator.size()));
            if (first && last)
                return StoreyRange{std::min(*first, *last), std::max(*first, *last)};
        }
    }
    return std::nullopt;
}

QString memberKindName(MemberKind kind) {
    switch (kind) {
    case MemberKind::Column:
        return Text::tr("Column");
    case MemberKind::Beam:
        return Text::tr("Beam");
    case MemberKind::Wall:
        return Text::tr("Wall");
    case MemberKind::Infill:
        return Text::tr("Infill");
    case MemberKind::Slab:
        return Text::tr("Slab");
    case MemberKind::SlabOpening:
        return Text::tr("Slab opening");
    case MemberKind::PointLoad:
        return Text::tr("Point load");
    }
    return {};
}

} // namespace kokoh
