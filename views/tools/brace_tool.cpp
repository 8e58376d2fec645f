#include "model/edit/library.h"
#include "model/edit/profiles.h"
#include "model/text.h"
#include "views/tools/sketch.h"
#include "views/tools/tool.h"

namespace kokoh {
namespace {

class BraceTool : public PairTool {
public:
    using PairTool::PairTool;

    void doubleClick(const Aim& aim) override {
        m_first.reset();
        if (const auto bay = bayEdgeUnder(m_context, aim.pointer))
            m_context.commit(proposal(pattern(*bay, aim.pointer, aim.pointer), aim.pointer));
    }

    std::optional<Proposal> propose(const Aim& aim) const override {
        if (!m_first || coincide(m_first->at, aim.at))
            return std::nullopt;
        const std::vector<Beam> braces =
            drawsFreely(aim) ? beamsBetween(m_context.building(), placeOf(*m_first), placeOf(aim), model())
                             : pattern({m_first->at, aim.at}, m_first->pointer, aim.pointer);
        return braces.empty() ? std::nullopt : std::optional(proposal(braces, aim.pointer));
    }

    void decorate(const Aim& aim, ToolPreview& preview) const override {
        Tool::decorate(aim, preview);
        if (!drawsFreely(aim))
            return;
        preview.snap->at = placeOf(aim);
        if (!m_first || coincide(m_first->at, aim.at))
            return;
        const Vector3 way = placeOf(aim) - placeOf(*m_first);
        preview.label = QStringLiteral("%1 m  %2°")
                            .arg(formatNumber(norm(way), 2),
                                 formatNumber(std::atan2(std::abs(way.z), norm(way.plan())) / toRadians(1), 1));
    }

    QString hint() const override {
        return busy() ? Text::tr("Click the other end. In plan, a diagonal rises from the first end to the second.")
                      : Text::tr(
                            "Click both ends, or double-click a bay. In an elevation, a diagonal may have any slope.");
    }

private:
    bool drawsFreely(const Aim& aim) const {
        return aim.pointer.elevation && m_context.options.bracing == BracePattern::Diagonal;
    }

    /// On a floor, or else at a round height above one.
    Vector3 placeOf(const Aim& aim) const {
        const Building& building = m_context.building();
        const Metres height = std::clamp(m_context.heightAt(aim.pointer), 0.0, building.height());
        const int storey = m_context.storeyAt(aim.pointer);
        const Metres floor = building.elevation(storey);
        const Metres top = building.elevation(std::min(storey + 1, building.storeyCount()));
        const Metres step = snapStep(aim.pointer.tolerance);
        return atHeight(aim.at,
                        height >= top ? top : std::min(top, floor + step * std::round((height - floor) / step)));
    }

    Beam model() const {
        Beam brace{.section = braceSectionOf(m_context.building(), m_context.options)};
        if (m_context.options.bracesPinned)
            brace.releases = {{true, true}, {true, true}};
        return brace;
    }

    std::vector<Beam> pattern(Segment bay, const Pointer& from, const Pointer& to) const {
        Beam like = model();
        // Like a wall, it stands under its floor.
        like.storeys = m_context.storeys(MemberKind::Wall, from, to);
        return bracesIn(bay, m_context.options.bracing, like);
    }

    Proposal proposal(const std::vector<Beam>& braces, const Pointer& pointer) const {
        const auto change = [braces](Building& changed) {
            const QString section =
                braces.front().section.isEmpty() ? addSteelSection(changed, MemberKind::Beam) : braces.front().section;
            std::vector<AnyMember> members;
            for (Beam brace : braces) {
                brace.section = section;
                members.emplace_back(std::move(brace));
            }
            return ToolContext::addOrRefuse(changed, members);
        };
        return {Text::tr("Draw braces"), change, m_context.sketch({braces.begin(), braces.end()}, pointer), true};
    }
};

} // namespace

QString braceSectionOf(const Building& building, const ToolOptions& options) {
    const QStringList names = sectionsFor(building, MemberKind::Beam);
    if (names.contains(options.braceSection))
        return options.braceSection;
    const auto steel = std::ranges::find_if(
        names, [&](const QString& name) { return building.findSection(name)->profile.has_value(); });
    return steel == names.end() ? QString() : *steel;
}

std::unique_ptr<Tool> makeBraceTool(const ToolContext& context) {
    return std::make_unique<BraceTool>(context);
}

} // namespace kokoh
