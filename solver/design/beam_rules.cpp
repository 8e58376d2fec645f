#include "solver/design/member_rules.h"

#include <algorithm>

namespace kokoh {
namespace {

struct BarGroup {
    Place place;
    BeamZone zone;
    Bars bars;
    const sni2847::UltimateState& strength;
    const Peak& moment;
};

std::array<BarGroup, 4> barGroups(const Reinforced<BeamStrength>& beam, const BeamDemand& demand) {
    const auto& shape = beam.section.as<BeamSection>();
    const BeamStrength& strength = beam.nominal;
    const BeamDemand::Zone& support = demand.in(BeamZone::Support);
    const BeamDemand::Zone& midspan = demand.in(BeamZone::Midspan);
    return {{{Place::SupportTop, BeamZone::Support, shape.top.value(), strength.support.hogging, support.hogging},
             {Place::SupportBottom, BeamZone::Support, shape.bottom.value(), strength.support.sagging, support.sagging},
             {Place::MidspanTop, BeamZone::Midspan, shape.midspanTop.value_or(shape.top.value()),
              strength.midspan.hogging, midspan.hogging},
             {Place::MidspanBottom, BeamZone::Midspan, shape.midspanBottom.value_or(shape.bottom.value()),
              strength.midspan.sagging, midspan.sagging}}};
}

void checkDuctileBars(Findings& findings, const BarGroup& group, const Reinforced<BeamStrength>& beam, bool special) {
    const BeamStrength::Zone& support = beam.nominal.support;
    keepWorst(findings, {Rule::BeamTwoBars, group.place, 2, static_cast<double>(group.bars.count)});
    const bool atFace = group.place == Place::SupportBottom;
    const double share = atFace ? (special ? 1.0 / 2 : 1.0 / 3) : (special ? 1.0 / 4 : 1.0 / 5);
    const KilonewtonMetres most = std::max(support.hogging.moment, atFace ? 0 : support.sagging.moment);
    keepWorst(findings, {Rule::BeamMomentShare, group.place, share * most, group.strength.moment, {share, most}});
}

void checkCapacityShear(Findings& findings, const sni2847::Web& web, const BeamDemand& demand, BeamZone zone,
                        KilonewtonMetres sway) {
    const BeamDemand::Zone& loads = demand.in(zone);
    const bool special = demand.detailing == Detailing::Special;
    sni2847::ShearStrength strength = sni2847::shearStrength(web, -demand.tension.value);
    const Kilonewtons fromSway = sway / demand.clearLength;
    Kilonewtons shear = fromSway + loads.gravityShear;
    if (!special)
        shear = std::min(shear, loads.doubledShear);
    else if (zone == BeamZone::Support && fromSway >= shear / 2)
        strength.concrete = 0; // 18.6.5.2
    keepWorst(findings, {special ? Rule::BeamProbableShear : Rule::BeamNominalShear,
                         zone == BeamZone::Support ? Place::Ends : Place::Middle,
                         shear,
                         sni2847::shearPhi * strength.total(),
                         {sway, demand.clearLength, loads.gravityShear, strength.concrete, strength.steel}});
}

void checkEndHoops(Findings& findings, const Reinforced<BeamStrength>& beam, bool special) {
    const auto& shape = beam.section.as<BeamSection>();
    const Millimetres depth = beam.nominal.support.web.effectiveDepth * mmPerMetre;
    const Millimetres bar = std::min(shape.top.value().diameterMm, shape.bottom.value().diameterMm);
    const Bars& ties = shape.ties.value();
    keepWorst(findings, {special ? Rule::BeamSpecialHoops : Rule::BeamIntermediateHoops,
                         Place::Whole,
                         ties.spacingMm,
                         special ? std::min({depth / 4, 6 * bar, 150.0})
                                 : std::min({depth / 4, 8 * bar, 24 * ties.diameterMm, 300.0}),
                         {depth, bar, ties.diameterMm}});
}

} // namespace

void checkMaterials(Findings& findings, const Building& building, const Section& section, Detailing detailing) {
    const bool special = detailing == Detailing::Special;
    keepWorst(findings, {Rule::ConcreteGrade, Place::Whole, special ? 21.0 : 17.0, building.concreteOf(section).fc});
    keepWorst(findings, {Rule::SteelGrade, Place::Whole, building.rebarOf(section).fy, special ? 420.0 : 550.0});
}

KilonewtonMetres swayMoment(const BeamStrength* start, const BeamStrength* end) {
    const auto sum = [](const BeamStrength* hogs, const BeamStrength* sags) {
        return (hogs ? hogs->support.hogging.moment : 0) + (sags ? sags->support.sagging.moment : 0);
    };
    return std::max(sum(start, end), sum(end, start));
}

void checkBeamSize(Findings& findings, const Reinforced<BeamStrength>& beam, const BeamDemand& demand) {
    const auto& shape = beam.section.as<BeamSection>();
    const sni2847::Web& web = beam.nominal.support.web;
    const KilonewtonMetres threshold =
        0.083 * std::sqrt(web.fc) * kPaPerMPa * square(web.grossArea) / (2 * (shape.b + shape.h));
    keepWorst(findings, {Rule::BeamTorsion,
                         Place::Whole,
                         demand.torsion.value,
                         sni2847::shearPhi * threshold,
                         {},
                         demand.torsion.combination});
    if (constexpr Kilonewtons negligible = 1; demand.compression.value > negligible)
        keepWorst(findings, {Rule::BeamCompression,
                             Place::Whole,
                             demand.compression.value,
                             0.1 * web.fc * kPaPerMPa * web.grossArea,
                             {},
                             demand.compression.combination});
    if (demand.detailing != Detailing::Special)
        return;
    keepWorst(
        findings,
        {Rule::BeamSpan, Place::Whole, 4 * web.effectiveDepth, demand.clearLength, {web.effectiveDepth * mmPerMetre}});
    keepWorst(findings, {Rule::BeamWidth,
                         Place::Whole,
                         std::min(0.3 * shape.h, 0.25) * mmPerMetre,
                         shape.b * mmPerMetre,
                         {shape.h * mmPerMetre}});
}

void checkBeamBars(Findings& findings, const Reinforced<BeamStrength>& beam, const BeamDemand& demand) {
    const bool special = demand.detailing == Detailing::Special;
    for (const BarGroup& group : barGroups(beam, demand)) {
        if (!demand.in(group.zone).present)
            continue;
        const sni2847::UltimateState& state = group.strength;
        const sni2847::Web& web = beam.nominal.in(group.zone).web;
        const Millimetres width = web.width * mmPerMetre;
        const Millimetres depth = web.effectiveDepth * mmPerMetre;
        const double area = group.bars.area() * mm2PerSquareMetre;
        keepWorst(findings, {Rule::BeamFlexure,
                             group.place,
                             group.moment.value,
                             state.designMoment(),
                             {state.phi, state.moment, state.neutralAxis * mmPerMetre, state.tensileStrain},
                             group.moment.combination});
        if (group.moment.value > 0)
            keepWorst(findings, {Rule::BeamStrain,
                                 group.place,
                                 0.004,
                                 std::max(0.0, state.tensileStrain),
                                 {state.neutralAxis * mmPerMetre}});
        // Outside special frames, a third more than the analysis asks for is enough (9.6.1.3).
        if (special || state.designMoment() < group.moment.value * 4 / 3)
            keepWorst(findings, {Rule::BeamLeastSteel,
                                 group.place,
                                 std::max(0.25 * std::sqrt(web.fc), 1.4) * width * depth / beam.nominal.fy,
                                 area,
                                 {width, depth}});
        if (special)
            keepWorst(findings,
                      {Rule::BeamMostSteel, group.place, 100 * area / (width * depth), 2.5, {area, width, depth}});
        if (demand.detailing > Detailing::Ordinary)
            checkDuctileBars(findings, group, beam, special);
    }
}

void checkBeamTies(Findings& findings, const Reinforced<BeamStrength>& beam, const BeamDemand& demand,
                   KilonewtonMetres sway) {
    for (const BeamZone zone : {BeamZone::Support, BeamZone::Midspan}) {
        const BeamDemand::Zone& loads = demand.in(zone);
        if (!loads.present)
            continue;
        const Place place = zone == BeamZone::Support ? Place::Ends : Place::Middle;
        const sni2847::Web& web = beam.nominal.in(zone).web;
        const sni2847::ShearStrength strength = sni2847::shearStrength(web, -demand.tension.value);
        const Millimetres depth = web.effectiveDepth * mmPerMetre;
        const Millimetres spacing = web.spacing * mmPerMetre;
        const Kilonewtons needed = loads.shear.value / sni2847::shearPhi;
        keepWorst(findings, {Rule::BeamShear,
                             place,
                             loads.shear.value,
                             sni2847::shearPhi * strength.total(),
                             {strength.concrete, strength.steel, depth, spacing},
                             loads.shear.combination});
        const double halving = needed - strength.concrete > sni2847::steelShearLimit(web) / 2 ? 0.5 : 1;
        keepWorst(findings,
                  {Rule::BeamTieSpacing, place, spacing, halving * std::min(depth / 2, 600.0), {halving, depth}});
        if (needed > strength.concrete / 2)
            keepWorst(findings, {Rule::BeamLeastTies,
                                 place,
                                 sni2847::leastTieArea(web) * mm2PerSquareMetre,
                                 web.tieArea * mm2PerSquareMetre,
                                 {spacing}});
        if (demand.detailing > Detailing::Ordinary)
            checkCapacityShear(findings, web, demand, zone, sway);
    }
    if (demand.detailing > Detailing::Ordinary)
        checkEndHoops(findings, beam, demand.detailing == Detailing::Special);
}

} // namespace kokoh
