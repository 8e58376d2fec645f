#include "views/describe/linear/force_overlay.h"

#include "model/text.h"
#include "solver/linear/frame_element.h"
#include "views/describe/linear/case_forces.h"
#include "views/scene/deformation.h"

#include <algorithm>

namespace kokoh {
namespace {

struct EffectWords {
    const char* name;
    const char* unit;
};

constexpr std::array<EffectWords, effectCount> effectWords{
    {{QT_TRANSLATE_NOOP("Text", "Displacement"), "mm"},
     {QT_TRANSLATE_NOOP("Text", "Bending moment"), "kN·m"},
     {QT_TRANSLATE_NOOP("Text", "Shear force"), "kN"},
     {QT_TRANSLATE_NOOP("Text", "Axial force"), "kN"},
     {QT_TRANSLATE_NOOP("Text", "Twisting moment"), "kN·m"},
     {QT_TRANSLATE_NOOP("Text", "Wall vertical stress"), "MPa"},
     {QT_TRANSLATE_NOOP("Text", "Wall horizontal stress"), "MPa"},
     {QT_TRANSLATE_NOOP("Text", "Wall shear stress"), "MPa"},
     {QT_TRANSLATE_NOOP("Text", "Pier axial force"), "kN"},
     {QT_TRANSLATE_NOOP("Text", "Pier shear force"), "kN"},
     {QT_TRANSLATE_NOOP("Text", "Pier moment"), "kN·m"},
     {QT_TRANSLATE_NOOP("Text", "Vertical reaction"), "kN"},
     {QT_TRANSLATE_NOOP("Text", "Horizontal reaction"), "kN"}}};

/// Up to a round number at or above `reach`. Rounding noise is not stretched over the colours.
ColourScale effectScale(Effect effect, ColourScale::Kind kind, double reach) {
    reach = std::max(reach, 0.004);
    const double step = std::pow(10.0, std::floor(std::log10(reach))) * 0.4;
    const double high = std::ceil(reach / step) * step;
    return {kind,
            effectName(effect),
            QString::fromUtf8(effectWords[static_cast<int>(effect)].unit),
            kind == ColourScale::Kind::Diverging ? -high : 0,
            high,
            std::clamp(2 - static_cast<int>(std::floor(std::log10(high))), 0, 3)};
}

/// How far the middle lies from the chord against the beam's z axis, from the beam's curvatures and shear strain.
/// Numerov's rule is exact for the moments of even and sloping loads.
Metres sagOf(const Structure& structure, const Span& span, const SpanForces& forces) {
    const Rigidities rigidities = rigiditiesOf(structure, span);
    constexpr int last = stationCount - 1;
    double bending = 0;
    for (int station = 1; station < last; ++station)
        bending += std::min(station, last - station) / 2.0 * square(span.length / last) *
                   (forces[station - 1].momentY + 10 * forces[station].momentY + forces[station + 1].momentY) / 12;
    const double freeMoment = forces[last / 2].momentY - (forces[0].momentY + forces[last].momentY) / 2;
    return bending / rigidities.bendingY + (rigidities.shearZ > 0 ? freeMoment / rigidities.shearZ : 0);
}

void showDisplacements(Overlay& overlay, const CaseForces& forces) {
    const Structure& structure = *forces.structure;
    if (forces.state) {
        overlay.displacements = forces.state->displacements;
        std::vector<Vector3> bows(structure.spans.size());
        for (int index = 0; index < std::ssize(bows); ++index) {
            const Span& span = structure.spans[index];
            if (span.isColumn() || span.onWall)
                continue;
            const auto height = [&](double along) { return dot(spanMotion(overlay, index, along).shift, span.axes.z); };
            bows[index] = span.axes.z * ((height(0) + height(1)) / 2 -
                                         sagOf(structure, span, forces.state->spans[index]) - height(0.5));
        }
        overlay.spanBows = std::move(bows);
    }
    const auto jointReach = [&](int joint) {
        if (forces.state)
            return mmPerMetre * norm(jointMotion(overlay, joint).shift);
        const auto most = [&](int way) {
            return governing(forces.values.least.displacements[joint][way],
                             forces.values.greatest.displacements[joint][way]);
        };
        return mmPerMetre * norm(Vector3{most(0), most(1), most(2)});
    };
    double reach = 0;
    for (int index = 0; index < std::ssize(structure.spans); ++index) {
        double value = std::max(jointReach(structure.spans[index].start), jointReach(structure.spans[index].end));
        if (forces.state)
            value = std::max(value, mmPerMetre * norm(spanMotion(overlay, index, 0.5).shift));
        overlay.spanValues.emplace_back(value);
        reach = std::max(reach, value);
    }
    for (const Panel& panel : structure.panels) {
        overlay.panelValues.emplace_back(std::max(jointReach(panel.corners[2]), jointReach(panel.corners[3])));
        reach = std::max(reach, *overlay.panelValues.back());
    }
    overlay.scale = effectScale(Effect::Displacement, ColourScale::Kind::Sequential, reach);
}

bool inFrames(const Structure& structure, const Span& span, const Frames& frames) {
    if (span.isColumn() ? !frames.columns
                        : frames.along && std::abs(unit(span.axes.x.plan())[*frames.along]) < std::sqrt(0.5) - 1e-6)
        return false;
    const auto onLine = [&](int joint) {
        const Metres line = gridLines(structure.building.grid, frames.line->axis)[frames.line->index];
        return std::abs(structure.joints[joint].position.plan()[frames.line->axis] - line) < 0.3;
    };
    return !frames.line || (onLine(span.start) && onLine(span.end));
}

/// Whether the diagram lies in the plane of the span's y axis rather than its z axis.
bool drawnAlongWidth(const CaseForces& forces, int index, const Frames& frames) {
    const Span& span = forces.structure->spans[index];
    if (!span.isColumn())
        return false;
    if (frames.along)
        return std::abs(span.axes.y.plan()[*frames.along]) > std::abs(span.axes.z.plan()[*frames.along]);
    return std::abs(peakOf(forces, index, &SectionForces::momentZ)) >=
           std::abs(peakOf(forces, index, &SectionForces::momentY));
}

void showDiagram(Overlay& overlay, const CaseForces& forces, Effect effect, const Frames& frames) {
    const Structure& structure = *forces.structure;
    OverlayDiagram diagram;
    diagram.values.resize(structure.spans.size());
    diagram.toward.resize(structure.spans.size());
    diagram.least.resize(forces.single ? 0 : structure.spans.size());
    double reach = 0;
    for (int index = 0; index < std::ssize(structure.spans); ++index) {
        const Span& span = structure.spans[index];
        if (!inFrames(structure, span, frames))
            continue;
        const bool wide = drawnAlongWidth(forces, index, frames);
        const auto value = effect == Effect::Moment  ? (wide ? &SectionForces::momentZ : &SectionForces::momentY)
                           : effect == Effect::Shear ? (wide ? &SectionForces::shearY : &SectionForces::shearZ)
                           : effect == Effect::Axial ? &SectionForces::axial
                                                     : &SectionForces::torsion;
        diagram.toward[index] = (wide ? span.axes.y : span.axes.z) * (effect == Effect::Moment ? -1 : 1);
        if (span.isColumn() && !frames.along && (effect == Effect::Axial || effect == Effect::Torsion))
            diagram.toward[index] = span.axes.y;
        for (int station = 0; station < stationCount; ++station) {
            diagram.values[index][station] = forces.values.greatest.spans[index][station].*value;
            if (!forces.single)
                diagram.least[index][station] = forces.values.least.spans[index][station].*value;
        }
        reach = std::max(reach, std::abs(peakOf(forces, index, value)));
    }
    overlay.diagram = std::move(diagram);
    overlay.scale = effectScale(effect, ColourScale::Kind::Diverging, reach);
    overlay.scale->decimals = std::max(1, overlay.scale->decimals);
}

void showWallStresses(Overlay& overlay, const CaseForces& forces, Effect effect) {
    const auto stress = effect == Effect::WallVerticalStress     ? &WallStress::vertical
                        : effect == Effect::WallHorizontalStress ? &WallStress::horizontal
                                                                 : &WallStress::shear;
    // Where shear reverses, its governing sign would flicker from corner to corner.
    const bool sizeOnly = !forces.state && effect != Effect::WallVerticalStress;
    overlay.wallCells = forces.values.least.wallCells;
    double reach = 0;
    for (size_t cell = 0; cell < forces.values.least.wallStresses.size(); ++cell) {
        std::array<double, 4>& values = overlay.wallCellValues.emplace_back();
        for (int corner = 0; corner < 4; ++corner) {
            const double value = governing(forces.values.least.wallStresses[cell][corner].*stress,
                                           forces.values.greatest.wallStresses[cell][corner].*stress);
            values[corner] = (sizeOnly ? std::abs(value) : value) / kPaPerMPa;
            reach = std::max(reach, std::abs(values[corner]));
        }
    }
    overlay.scale = effectScale(effect, sizeOnly ? ColourScale::Kind::Sequential : ColourScale::Kind::Diverging, reach);
}

void showPierForces(Overlay& overlay, const CaseForces& forces, Effect effect) {
    const auto force = effect == Effect::PierAxial   ? &CutForces::axial
                       : effect == Effect::PierShear ? &CutForces::shear
                                                     : &CutForces::moment;
    const bool sizeOnly = effect != Effect::PierAxial;
    overlay.panelValues.resize(forces.structure->panels.size());
    double reach = 0;
    for (int pier = 0; pier < std::ssize(forces.structure->piers); ++pier) {
        const double value = peakOf(forces, pier, force);
        for (const int panel : forces.structure->piers[pier].panels)
            overlay.panelValues[panel] = sizeOnly ? std::abs(value) : value;
        reach = std::max(reach, std::abs(value));
    }
    overlay.scale = effectScale(effect, sizeOnly ? ColourScale::Kind::Sequential : ColourScale::Kind::Diverging, reach);
}

void showReactions(Overlay& overlay, const CaseForces& forces, Effect effect) {
    for (int joint = 0; joint < std::ssize(forces.structure->joints); ++joint) {
        const auto most = [&](int way) {
            return governing(forces.values.least.reactions[joint][way], forces.values.greatest.reactions[joint][way]);
        };
        const Vector3 force =
            effect == Effect::VerticalReaction ? Vector3{0, 0, most(2)} : Vector3{most(0), most(1), 0};
        if (forces.structure->joints[joint].grounded && norm(force) > 0.05)
            overlay.arrows.push_back(
                {forces.structure->joints[joint].position, force,
                 formatNumber(effect == Effect::VerticalReaction ? force.z : norm(force), norm(force) < 100 ? 1 : 0)});
    }
    std::stable_sort(
        overlay.arrows.begin(), overlay.arrows.end(),
        [](const OverlayArrow& one, const OverlayArrow& other) { return norm(one.vector) > norm(other.vector); });
    overlay.title = effectName(effect) + QStringLiteral(" (kN) · ") + overlay.title;
}

} // namespace

QString effectName(Effect effect) {
    return Text::tr(effectWords[static_cast<int>(effect)].name);
}

std::vector<Frames> frameChoices(const Building& building) {
    std::vector<Frames> choices{{Text::tr("All members")},
                                {Text::tr("Beams only"), false},
                                {Text::tr("Frames along X"), true, Axis::X},
                                {Text::tr("Frames along Y"), true, Axis::Y}};
    for (const Axis axis : {Axis::Y, Axis::X}) {
        for (int index = 0; index < std::ssize(gridLines(building.grid, axis)); ++index)
            choices.push_back({Text::tr("Frame on grid line %1").arg(gridLineName({axis, index})), true, across(axis),
                               GridLine{axis, index}});
    }
    return choices;
}

Overlay forceOverlay(const CaseForces& forces, Effect effect, const Frames& frames) {
    Overlay overlay{.structure = forces.structure, .title = forces.name};
    if (effect == Effect::Displacement)
        showDisplacements(overlay, forces);
    else if (isDiagram(effect))
        showDiagram(overlay, forces, effect, frames);
    else if (effect <= Effect::WallShearStress)
        showWallStresses(overlay, forces, effect);
    else if (isOfWalls(effect))
        showPierForces(overlay, forces, effect);
    else
        showReactions(overlay, forces, effect);
    return overlay;
}

} // namespace kokoh
