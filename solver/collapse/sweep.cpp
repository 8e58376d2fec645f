#include "solver/collapse/sweep.h"

#include "model/text.h"

namespace kokoh {
namespace {

std::set<Piece> sweptPieces(const Structure& structure, const SweepOptions& sweep) {
    std::set<Piece> pieces;
    for (const Span& span : structure.spans) {
        if (span.isColumn())
            pieces.insert(span.piece);
    }
    for (const Pier& pier : structure.piers)
        pieces.insert(pier.piece);
    std::erase_if(pieces, [&](const Piece& piece) { return sweep.storey && piece.storey != *sweep.storey; });
    if (pieces.empty())
        throw InputError(Text::tr("There is no column or wall there to remove."));
    return pieces;
}

std::vector<WeakMember> weakMembers(const std::vector<SweepEntry>& entries) {
    std::map<Piece, WeakMember> byPiece;
    for (const SweepEntry& entry : entries) {
        for (const auto& [piece, utilisation] : entry.summary.overloaded) {
            WeakMember& member = byPiece[piece];
            if (utilisation > member.utilisation)
                member = {piece, utilisation, entry.removed, member.removals};
            ++member.removals;
        }
    }
    std::vector<WeakMember> weak;
    weak.reserve(byPiece.size());
    for (const auto& entry : byPiece)
        weak.push_back(entry.second);
    std::ranges::stable_sort(weak, std::greater(), &WeakMember::utilisation);
    return weak;
}

} // namespace

void rankSweep(SweepResult& result) {
    std::ranges::sort(result.entries, std::less(), &SweepEntry::removed);
    // Rounded, so that removals that mirror each other keep their order on any machine.
    std::ranges::stable_sort(result.entries, std::greater(), [](const SweepEntry& entry) {
        const RemovalSummary& summary = entry.summary;
        return std::tuple(summary.verdict != FallVerdict::Stands, std::round(summary.lostArea.value_or(0)),
                          std::round(1e4 * summary.utilisation.value_or(HUGE_VAL)));
    });
    result.weak = weakMembers(result.entries);
}

SweepResult sweepRemovals(const SharedStructure& structure, const SweepOptions& sweep, const CollapseOptions& options,
                          const JobControl& control) {
    SweepResult result{structure, options};
    for (const Piece& piece : sweptPieces(*structure, sweep)) {
        if (result.total++ % sweep.parts == sweep.part)
            result.entries.push_back({piece});
    }
    result.options.baseShears = false;
    result.warnings = methodWarnings(*structure, options.method);
    const CollapseAssessor assessor(structure, result.options, control.part(0, 0.05));
    runSideBySide(
        static_cast<int>(result.entries.size()), control.part(0.05, 1), [&](int index, const JobControl& part) {
            SweepEntry& entry = result.entries[index];
            entry.summary = summarise(assessor.assess({{}, {pieceName(structure->building, entry.removed)}}, part));
        });
    rankSweep(result);
    return result;
}

} // namespace kokoh
