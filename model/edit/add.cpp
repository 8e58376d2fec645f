#include "model/edit/add.h"

#include "model/edit/library.h"
#include "model/edit/member_space.h"
#include "model/problem.h"
#include "model/text.h"

namespace kokoh {
namespace {

/// What lies within a part of the beam, with places as fractions of that part.
std::vector<PartLoad> partLoadsWithin(const Beam& beam, double from, double to) {
    std::vector<PartLoad> loads;
    for (const PartLoad& whole : beam.partLoads) {
        const double start = std::max(whole.from, from);
        const double end = std::min(whole.to, to);
        const auto valueAt = [&](double at) {
            return tidy(std::lerp(whole.atFrom, whole.atTo, (at - whole.from) / (whole.to - whole.from)));
        };
        if (end - start > 1e-5)
            loads.push_back({tidy((start - from) / (to - from)), tidy((end - from) / (to - from)), valueAt(start),
                             valueAt(end), whole.live, whole.massShare});
    }
    return loads;
}

/// The same level member over part of its length, with the openings and end releases that fall within that part.
template <HasEnds Member>
Member partAlong(const Member& member, Stretch stretch) {
    const Point along = unit(member.to - member.from);
    const bool fromStart = stretch.from <= mergeTolerance;
    const bool toEnd = stretch.to >= distance(member.from, member.to) - mergeTolerance;
    if (fromStart && toEnd)
        return member;
    Member part = member;
    part.from = fromStart ? member.from : tidy(member.from + along * stretch.from);
    part.to = toEnd ? member.to : tidy(member.from + along * stretch.to);
    if constexpr (std::is_same_v<Member, Beam>) {
        part.releases = {fromStart ? member.releases.start : EndRelease{}, toEnd ? member.releases.end : EndRelease{}};
        part.ends.startFace = fromStart ? member.ends.startFace : std::nullopt;
        part.ends.endFace = toEnd ? member.ends.endFace : std::nullopt;
        const Metres length = distance(member.from, member.to);
        part.partLoads =
            partLoadsWithin(member, fromStart ? 0 : stretch.from / length, toEnd ? 1 : stretch.to / length);
    }
    if constexpr (std::is_same_v<Member, Wall>) {
        std::erase_if(part.openings, [&](const WallOpening& opening) {
            return opening.offset < stretch.from + leastLength - 1e-6 ||
                   opening.offset + opening.width > stretch.to - leastLength + 1e-6;
        });
        for (WallOpening& opening : part.openings)
            opening.offset = tidy(opening.offset - (fromStart ? 0 : stretch.from));
    }
    return part;
}

template <class Member>
bool isSloping(const Member& member) {
    if constexpr (std::is_same_v<Member, Beam>)
        return member.fromDrop != member.toDrop;
    else
        return false;
}

struct TakenStretch {
    Stretch stretch;
    StoreyRange storeys;
};

/// Where members of the same kind lie on this one. One that is not a line counts as a unit length; it, and
/// one that slopes, is taken all or not at all.
template <class Member>
std::vector<TakenStretch> takenStretches(const Building& building, const Member& member) {
    std::vector<TakenStretch> taken;
    const auto collect = [&](MemberKind, const auto& others) {
        for (const auto& other : others) {
            if (!shareHeight(building, member, other))
                continue;
            if constexpr (HasEnds<Member>) {
                if (const auto shared = sharedStretch({member.from, member.to}, {other.from, other.to}))
                    taken.push_back(
                        {isSloping(member) ? Stretch{0, distance(member.from, member.to)} : *shared, other.storeys});
            } else if (overlapInPlan(member, other)) {
                taken.push_back({{0, 1}, other.storeys});
            }
        }
    };
    visitListOf<Member>(building, collect);
    if constexpr (std::is_same_v<Member, Infill>)
        collect(MemberKind::Wall, building.walls);
    std::ranges::sort(taken, {}, [](const TakenStretch& one) { return one.stretch.from; });
    return taken;
}

std::vector<Stretch> freeStretches(const std::vector<TakenStretch>& taken, int storey, Metres length) {
    std::vector<Stretch> free;
    Metres reached = 0;
    for (const TakenStretch& one : taken) {
        if (!one.storeys.contains(storey))
            continue;
        if (one.stretch.from - reached >= leastLength)
            free.push_back({reached, one.stretch.from});
        reached = std::max(reached, one.stretch.to);
    }
    if (length - reached >= leastLength)
        free.push_back({reached, length});
    return free;
}

template <class Member>
void enterMember(Building& building, Member member, Pieces& added) {
    visitListOf<Member>(building, [&](MemberKind kind, std::vector<Member>& members) {
        if constexpr (HasSection<Member>)
            member.section = ensureSection(building, kind, member.section);
        const StoreyRange storeys = member.storeys;
        const auto continues = [&](const Member& other) {
            if (other.storeys.last + 1 != storeys.first && storeys.last + 1 != other.storeys.first)
                return false;
            Member twin = other;
            twin.id = member.id;
            twin.storeys = storeys;
            return twin == member;
        };
        const auto grown = member.id.isEmpty() ? std::ranges::find_if(members, continues) : members.end();
        if (grown != members.end()) {
            grown->storeys = {std::min(grown->storeys.first, storeys.first),
                              std::max(grown->storeys.last, storeys.last)};
            member.id = grown->id;
        } else {
            if (member.id.isEmpty() || idInUse(building, member.id))
                member.id = freeId(building, kind);
            members.push_back(member);
        }
        includePieces(added, kind, member.id, storeys);
    });
}

/// Cuts the members of one type that lie along the segment at its ends. Returns the pieces between the cuts.
template <HasEnds Member>
Pieces cutAlong(Building& building, Segment segment, StoreyRange storeys) {
    Pieces inside;
    visitListOf<Member>(building, [&](MemberKind kind, std::vector<Member>& members) {
        Pieces touched;
        for (const Member& member : members) {
            if constexpr (std::is_same_v<Member, Beam>) {
                if (!member.onFloor())
                    continue;
            }
            if (sharedStretch({member.from, member.to}, segment))
                includePieces(touched, kind, member.id, commonStoreys(member.storeys, storeys));
        }
        touched = isolatePieces(building, touched);
        for (std::size_t i = 0, count = members.size(); i < count; ++i) {
            const Member whole = members[i];
            const auto shared = sharedStretch({whole.from, whole.to}, segment);
            if (!shared || !touched.contains({kind, whole.id, whole.storeys.first}))
                continue;
            bool first = true;
            for (const Stretch stretch : {{0, shared->from}, {shared->to, distance(whole.from, whole.to)}, *shared}) {
                if (stretch.to - stretch.from < leastLength)
                    continue;
                Member part = partAlong(whole, stretch);
                if (!first)
                    part.id = freeId(building, kind);
                if (stretch == *shared)
                    includePieces(inside, kind, part.id, part.storeys);
                (first ? members[i] : members.emplace_back()) = part;
                first = false;
            }
        }
    });
    return inside;
}

template <class Member>
Pieces addOfType(Building& building, Member member) {
    if (building.storeys.empty())
        throw InputError(Text::tr("The building has no storeys yet. Add one first."));
    if (const QString fault = shapeFault(pointsOf(member), HasOutline<Member>); !fault.isEmpty())
        throw InputError(fault);
    const StoreyRange storeys = commonStoreys(member.storeys, {0, building.storeyCount() - 1});
    Metres length = 1;
    if constexpr (HasEnds<Member>)
        length = distance(member.from, member.to);
    // Masonry gives way to a wall, or the bay would be weighed and stiffened twice.
    if constexpr (std::is_same_v<Member, Wall>)
        deletePieces(building, cutAlong<Infill>(building, {member.from, member.to}, storeys));
    const std::vector<TakenStretch> taken = takenStretches(building, member);
    Pieces added;
    for (int first = storeys.first; first <= storeys.last; first = member.storeys.last + 1) {
        const std::vector<Stretch> free = freeStretches(taken, first, length);
        member.storeys = {first, first};
        while (member.storeys.last < storeys.last && freeStretches(taken, member.storeys.last + 1, length) == free)
            ++member.storeys.last;
        for ([[maybe_unused]] const Stretch stretch : free) {
            if constexpr (HasEnds<Member>)
                enterMember(building, partAlong(member, stretch), added);
            else
                enterMember(building, member, added);
        }
    }
    return added;
}

Wall withOpening(Wall wall, Point centre, WallOpening opening) {
    if (!(opening.width >= leastLength && opening.height >= leastLength && opening.sill >= 0))
        throw InputError(Text::tr("An opening needs a width and a height above zero."));
    if (wall.rise != Rise())
        throw InputError(Text::tr("Wall %1 is of part height, and takes no openings.").arg(wall.id));
    opening.offset = tidy(dot(centre - wall.from, unit(wall.to - wall.from)) - opening.width / 2);
    wall.openings.push_back(opening);
    std::ranges::sort(wall.openings, {}, &WallOpening::offset);
    if (coincide(wall.from, wall.to) || !openingsFit(wall))
        throw InputError(
            Text::tr("The opening does not fit there in wall %1. Make it narrower, or choose another place.")
                .arg(wall.id));
    return wall;
}

} // namespace

std::vector<AnyMember> membersOf(const Building& building, const Pieces& pieces) {
    std::vector<AnyMember> runs;
    forEachMemberList(building, [&](MemberKind kind, const auto& members) {
        for (const auto& member : members) {
            const Pieces own = piecesAmong(pieces, kind, member.id, member.storeys);
            for (auto piece = own.begin(); piece != own.end();) {
                auto run = member;
                run.id.clear();
                run.storeys = {piece->storey, piece->storey};
                while (++piece != own.end() && piece->storey == run.storeys.last + 1)
                    ++run.storeys.last;
                runs.emplace_back(std::move(run));
            }
        }
    });
    return runs;
}

Pieces addMember(Building& building, const AnyMember& member) {
    return std::visit([&](const auto& typed) { return addOfType(building, typed); }, member);
}

Pieces addMembers(Building& building, const std::vector<AnyMember>& members) {
    Pieces added;
    for (const AnyMember& member : members)
        added.merge(addMember(building, member));
    return added;
}

Pieces addWallOpening(Building& building, const Pieces& walls, Point centre, WallOpening opening) {
    for (const Piece& piece : existingPieces(building, walls)) {
        const Storey& storey = building.storeys[piece.storey];
        if (opening.sill + opening.height > storey.height - leastLength)
            throw InputError(
                Text::tr("The opening reaches the top of storey %1. Make it lower, or use a coupling beam.")
                    .arg(storey.name));
    }
    return changePieces(building, walls, [&](Wall& wall) { wall = withOpening(wall, centre, opening); });
}

Pieces addCouplingBeam(Building& building, const Pieces& walls, Point centre, Metres span, const QString& section) {
    const Pieces isolated = isolatePieces(building, walls);
    std::vector<Beam> links;
    for (const Wall& wall : building.walls) {
        if (!isolated.contains({MemberKind::Wall, wall.id, wall.storeys.first}))
            continue;
        withOpening(wall, centre, {0, span}); // refuses unless a pier is left on each side
        const Point half = unit(wall.to - wall.from) * (span / 2);
        const Point middle = nearestOnSegment(centre, wall.from, wall.to);
        links.push_back({{}, tidy(middle - half), tidy(middle + half), wall.storeys});
    }
    Pieces beams;
    for (Beam& link : links) {
        link.section = ensureSection(building, MemberKind::Beam, section);
        deletePieces(building, cutAlong<Wall>(building, {link.from, link.to}, link.storeys));
        // A beam that ran along the wall keeps its loads over the gap.
        beams.merge(changePieces(building, cutAlong<Beam>(building, {link.from, link.to}, link.storeys),
                                 [&](Beam& beam) { beam.section = link.section; }));
        beams.merge(addMember(building, link));
    }
    return beams;
}

} // namespace kokoh
