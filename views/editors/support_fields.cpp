#include "model/edit/member_shape.h"
#include "model/edit/supports.h"
#include "model/input/detail_rows.h"
#include "views/editors/bound_fields.h"
#include "views/editors/member_editor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace kokoh {
namespace {

/// Where the selected columns and walls begin above the base, each as a fixed support.
std::vector<Support> raisedFeetOf(const Building& building, const Pieces& pieces) {
    std::vector<Support> feet;
    const auto gather = [&](MemberKind kind, const auto& members) {
        for (const auto& member : members) {
            const Pieces own = piecesAmong(pieces, kind, member.id, member.storeys);
            if (own.empty())
                continue;
            const int storey = own.begin()->storey;
            const bool whole = member.rise.footDrop == wholeStorey;
            forEachPoint(member, [&](Point at) {
                feet.push_back(
                    {.at = at, .storey = whole ? storey - 1 : storey, .drop = whole ? 0 : member.rise.footDrop});
            });
        }
    };
    gather(MemberKind::Column, building.columns);
    gather(MemberKind::Wall, building.walls);
    // A column of several entries has one foot: the lowest.
    std::ranges::stable_sort(feet, {}, [](const Support& foot) { return std::pair(foot.storey, -foot.drop); });
    std::vector<Support> lowest;
    for (const Support& foot : feet) {
        if (std::ranges::none_of(lowest, [&](const Support& other) { return coincide(other.at, foot.at); }))
            lowest.push_back(foot);
    }
    std::erase_if(lowest, [](const Support& foot) { return foot.storey < 0; });
    return lowest;
}

auto entryAt(auto& supports, const Support& place) {
    return std::ranges::find_if(supports, [&](const Support& entry) { return atSameJoint(entry, place); });
}

/// Those at the base, or if there are none, those of the raised feet that have one.
std::vector<Support> supportsOf(const Building& building, const Pieces& pieces) {
    std::vector<Support> supports;
    for (const Point foot : feetOf(building, pieces))
        supports.push_back(supportAt(building, foot));
    for (const Support& foot : supports.empty() ? raisedFeetOf(building, pieces) : std::vector<Support>()) {
        if (const auto entry = entryAt(building.supports, foot); entry != building.supports.end())
            supports.push_back(*entry);
    }
    return supports;
}

/// Each foot keeps those of its own springs that the change does not touch.
void changeSupports(Building& building, const Pieces& pieces, const std::function<void(Support&)>& change) {
    for (Support support : supportsOf(building, pieces)) {
        change(support);
        if (support.kind != SupportKind::Spring)
            support.springs = {};
        if (const auto entry = entryAt(building.supports, support); entry != building.supports.end())
            *entry = support;
        else
            building.supports.push_back(support);
    }
    std::erase_if(building.supports,
                  [](const Support& support) { return support.kind == SupportKind::Fixed && !support.storey; });
}

void addRaisedSupportCheck(const BoundFields<Support>& fields, Workspace& workspace) {
    const auto feet = std::make_shared<std::vector<Support>>();
    fields.form.onRefresh([fields, &workspace, feet] {
        const bool onBase = !fields.items().empty() && !fields.items().front().storey;
        *feet = onBase ? std::vector<Support>() : raisedFeetOf(workspace.building(), workspace.selection());
    });
    const QString label = Text::tr("The ground holds its foot here");
    const auto get = [fields, feet] {
        const std::size_t held = fields.items().size();
        return held == 0 || held == feet->size() ? std::optional(held > 0) : std::nullopt;
    };
    const auto set = [&workspace, feet, label](bool held) {
        editOrThrow(workspace, label, [&](Building& building) {
            for (const Support& foot : *feet) {
                const auto entry = entryAt(building.supports, foot);
                if (held && entry == building.supports.end())
                    building.supports.push_back(foot);
                else if (!held && entry != building.supports.end())
                    building.supports.erase(entry);
            }
        });
    };
    fields.form.showWhen(fields.form.addHeading(Text::tr("At the foot")),
                         [fields, feet] { return !feet->empty() || !fields.items().empty(); });
    fields.form.showWhen(fields.form.addCheck("raisedSupport", label, get, set), [feet] { return !feet->empty(); });
}

} // namespace

void addSupportFields(Form& form, Workspace& workspace) {
    const auto read = [&workspace] { return supportsOf(workspace.building(), workspace.selection()); };
    const BoundFields<Support> fields(
        form, read, [&workspace](const QString& label, const std::function<void(Support&)>& change) {
            editOrThrow(workspace, label,
                        [&](Building& building) { changeSupports(building, workspace.selection(), change); });
        });
    const auto grounded = [fields] { return !fields.items().empty(); };
    const auto sprung = [fields] { return fields.common(&Support::kind) == SupportKind::Spring; };
    addRaisedSupportCheck(fields, workspace);
    form.showWhen(fields.choice("support", Text::tr("Support"), supportKindNames(), &Support::kind), grounded);
    for (int freedom = 0; freedom < 6; ++freedom) {
        const bool turning = freedom >= 3;
        const QString label = (turning ? Text::tr("About %1") : Text::tr("Along %1")).arg(QChar("XYZ"[freedom % 3]));
        form.showWhen(fields.optionalNumber(
                          "spring" + QString::number(freedom), label,
                          turning ? Unit::KilonewtonMetrePerRadian : Unit::KilonewtonPerMetre,
                          {0, 1e12}, [freedom](Support & support) -> auto& { return support.springs[freedom]; },
                          [](const Support&) { return Text::tr("held"); }),
                      sprung);
    }
    form.showWhen(form.addNote(Text::tr("Blank is held, and 0 is free.")), sprung);
}

} // namespace kokoh
