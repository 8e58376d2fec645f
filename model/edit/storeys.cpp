#include "model/edit/storeys.h"

#include "model/edit/member_shape.h"
#include "model/edit/supports.h"
#include "model/file/building_file.h"
#include "model/problem.h"
#include "model/text.h"

namespace kokoh {
namespace {

/// "L07" is "L" and 7 in two digits.
struct NumberedName {
    QString stem;
    int number = 0;
    int digits = 0;

    QString after(int steps) const { return stem + QString::number(number + steps).rightJustified(digits, '0'); }
};

std::optional<NumberedName> numberedName(const QString& name) {
    int digits = 0;
    while (digits < name.size() && digits < 6 && name[name.size() - 1 - digits].isDigit())
        ++digits;
    if (digits == 0)
        return std::nullopt;
    return NumberedName{name.chopped(digits), name.right(digits).toInt(), digits};
}

/// The highest storey whose name counts on from this one's.
int endOfNumbering(const Building& building, int storey) {
    const auto name = numberedName(building.storeys[storey].name);
    int end = storey;
    while (name && end + 1 < building.storeyCount() && building.storeys[end + 1].name == name->after(end + 1 - storey))
        ++end;
    return end;
}

/// Whether this is the top storey and the floor under it has the same plan, so that either could stand for the other.
bool roofIsOverLikeFloor(const Building& building, int storey) {
    if (storey == 0 || storey != building.storeyCount() - 1)
        return false;
    SquareMetres roof = 0;
    SquareMetres floor = 0;
    for (const Slab& slab : building.slabs) {
        roof += slab.storeys.contains(storey) ? areaProperties(slab.outline).area : 0;
        floor += slab.storeys.contains(storey - 1) ? areaProperties(slab.outline).area : 0;
    }
    const auto sameCount = [&](const auto& members) {
        const auto countOn = [&](int on) {
            return std::ranges::count_if(members, [&](const auto& member) { return member.storeys.contains(on); });
        };
        return countOn(storey) == countOn(storey - 1);
    };
    return roof > 0 && std::abs(roof - floor) < 0.01 * roof && sameCount(building.columns) && sameCount(building.walls);
}

template <class Item>
void growStoreyRanges(std::vector<Item>& items, int like, int count) {
    for (Item& item : items) {
        item.storeys.first += item.storeys.first > like ? count : 0;
        item.storeys.last += item.storeys.last >= like ? count : 0;
    }
}

template <class Item>
void shrinkStoreyRanges(std::vector<Item>& items, int gone) {
    std::erase_if(items, [&](const Item& item) { return item.storeys == StoreyRange{gone, gone}; });
    for (Item& item : items) {
        item.storeys.first -= item.storeys.first > gone ? 1 : 0;
        item.storeys.last -= item.storeys.last >= gone ? 1 : 0;
    }
}

QStringList storeyNamesOf(const Building& building) {
    QStringList names;
    for (const Storey& storey : building.storeys)
        names.push_back(storey.name);
    return names;
}

void nameStoreys(Building& building, const QStringList& names) {
    for (int storey = 0; storey < building.storeyCount(); ++storey)
        building.storeys[storey].name = names[storey];
}

} // namespace

void insertStoreys(Building& building, int like, int count) {
    if (count <= 0)
        return;
    if (count > mostStoreys - building.storeyCount())
        throw InputError(Text::tr("A building may have at most %1 storeys.").arg(mostStoreys));
    const Building before = building;
    QStringList names = storeyNamesOf(building);
    NumberedName last{"L", 0, 1};
    int namePlace = 0;
    if (building.storeys.empty()) {
        building.storeys.resize(count);
    } else {
        like = std::clamp(like, 0, building.storeyCount() - 1);
        // A top storey called Roof stays on top.
        const bool namedRoof = like > 0 && like == building.storeyCount() - 1 && !numberedName(names[like]);
        namePlace = endOfNumbering(building, namedRoof ? like - 1 : like) + 1;
        last = numberedName(names[namePlace - 1]).value_or(last);
        const int likeFloor = roofIsOverLikeFloor(building, like) ? like - 1 : like;
        building.storeys.insert(building.storeys.begin() + like + 1, count, before.storeys[like]);
        forEachListOfAllVariants(building, [&](MemberKind kind, auto& members) {
            growStoreyRanges(members, isUpright(kind) ? like : likeFloor, count);
        });
        growStoreyRanges(building.soilPressures, like, count);
        for (Support& support : building.supports) {
            if (support.storey > likeFloor)
                *support.storey += count;
        }
    }
    for (int step = 1; names.size() < building.storeyCount(); ++step) {
        if (!names.contains(last.after(step), Qt::CaseInsensitive))
            names.insert(namePlace++, last.after(step));
    }
    nameStoreys(building, names);
    followInScenarios(before, building, [&](Piece piece) {
        piece.storey += piece.storey > like ? count : 0;
        return piece;
    });
}

void deleteStorey(Building& building, int storey) {
    if (storey < 0 || storey >= building.storeyCount())
        return;
    if (building.storeyCount() == 1)
        throw InputError(Text::tr("A building needs at least one storey."));
    const Building before = building;
    const int floor = roofIsOverLikeFloor(building, storey) ? storey - 1 : storey;
    QStringList names = storeyNamesOf(building);
    names.removeAt(endOfNumbering(building, floor));
    building.storeys.erase(building.storeys.begin() + storey);
    nameStoreys(building, names);
    forEachListOfAllVariants(building, [&](MemberKind kind, auto& members) {
        shrinkStoreyRanges(members, isUpright(kind) ? storey : floor);
    });
    shrinkStoreyRanges(building.soilPressures, storey);
    std::erase_if(building.supports, [&](const Support& support) { return support.storey == floor; });
    for (Support& support : building.supports) {
        if (support.storey > floor)
            --*support.storey;
    }
    if (storey == 0)
        dropIdleSupports(building, feetOf(before, allPieces(before, {0, 0})));
    followInScenarios(before, building, [&](Piece piece) -> std::optional<Piece> {
        if (piece.storey == storey)
            return std::nullopt;
        piece.storey -= piece.storey > storey ? 1 : 0;
        return piece;
    });
}

void renameStorey(Building& building, int storey, const QString& name) {
    const QString wanted = name.trimmed();
    if (wanted.isEmpty() || wanted.contains('@') || wanted.contains(".."))
        throw InputError(Text::tr("A storey's name cannot be empty or contain @ or two full stops."));
    if (building.findStorey(wanted).value_or(storey) != storey)
        throw InputError(Text::tr("Another storey is called %1. Choose a different name.").arg(wanted));
    const Building before = building;
    building.storeys.at(storey).name = wanted;
    followInScenarios(before, building, [](const Piece& piece) { return piece; });
}

} // namespace kokoh
