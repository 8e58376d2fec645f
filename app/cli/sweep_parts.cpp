#include "app/cli/sweep_parts.h"

#include "app/cli/collapse_json.h"
#include "views/describe/fall/static_sheets.h"

namespace kokoh {
namespace {

Json packedPiece(const Piece& piece) {
    return Json::Array{static_cast<int>(piece.kind), piece.id, piece.storey};
}

Piece unpackedPiece(const PartValue& value, const Building& building) {
    const std::vector<PartValue> fields = value.items(3);
    return {static_cast<MemberKind>(fields[0].index(static_cast<int>(MemberKind::PointLoad) + 1)), fields[1].text(),
            fields[2].index(building.storeys.size())};
}

Json packedRemoval(const SweepEntry& entry) {
    const RemovalSummary& summary = entry.summary;
    const auto overload = [](const auto& member) { return Json::Array{packedPiece(member.first), member.second}; };
    return Json::Array{packedPiece(entry.removed),
                       static_cast<int>(summary.verdict),
                       summary.drop,
                       summary.utilisation,
                       summary.governing ? packedPiece(*summary.governing) : Json(),
                       summary.lostArea,
                       Json::each(summary.overloaded, overload)};
}

SweepEntry unpackedRemoval(const PartValue& value, const Building& building) {
    const std::vector<PartValue> fields = value.items(7);
    RemovalSummary summary{static_cast<FallVerdict>(fields[1].index(static_cast<int>(FallVerdict::Undecided) + 1)),
                           fields[2].numberOrNull(), fields[3].numberOrNull(),
                           fields[4].json().isNull() ? std::nullopt : std::optional(unpackedPiece(fields[4], building)),
                           fields[5].numberOrNull()};
    for (const PartValue& overload : fields[6].items()) {
        const std::vector<PartValue> pair = overload.items(2);
        summary.overloaded[unpackedPiece(pair[0], building)] = pair[1].numberOrNull().value_or(HUGE_VAL);
    }
    return {unpackedPiece(fields[0], building), summary};
}

} // namespace

Json sweepPartJson(const SweepResult& result, StudyPart part, const QString& digest) {
    Json own = partHeading("sweep", part, digest, result.structure->building);
    own.add("total", result.total);
    own.add("removals", Json::each(result.entries, packedRemoval));
    Json json = sweepJson(result);
    json.add("part", std::move(own));
    return json;
}

Output mergeSweep(const StudyParts& parts) {
    const auto sweep = std::make_shared<SweepResult>();
    sweep->structure = std::make_shared<const Structure>(Structure{storeysOfStudy(parts)});
    sweep->options.method = static_cast<CollapseMethod>(parts.front()["method"].choice(collapseMethodKeys()));
    for (const PartValue& removal :
         gatheredItems(parts, [](const PartValue& part) { return part["part"]["removals"]; }))
        sweep->entries.push_back(unpackedRemoval(removal, sweep->structure->building));
    rankSweep(*sweep);
    return {[sweep] { return sweepJson(*sweep); }, [sweep] { return describeSweep(*sweep); },
            warningsOfPart(parts.front())};
}

} // namespace kokoh
