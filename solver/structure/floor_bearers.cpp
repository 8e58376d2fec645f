#include "solver/structure/floor_bearers.h"

#include "solver/structure/plates.h"

namespace kokoh {

FloorBearers::FloorBearers(Structure& structure, const SlabPlane& plane, const std::vector<Span*>& spans,
                           const std::vector<Panel*>& panels)
    : m_structure(structure) {
    const auto inPlane = [&](int joint) { return liesIn(plane, structure.joints[joint].position); };
    std::vector<Stretch> stretches;
    for (Span* span : spans) {
        const double cosine = span->axes.z.z;
        if (!span->isColumn() && inPlane(span->start) && inPlane(span->end))
            stretches.push_back(
                {span->start, span->end, &span->loads, &span->slabArea, span->length * cosine, 1 / cosine});
    }
    for (Panel* panel : panels) {
        const int start = panel->corners[3];
        const int end = panel->corners[2];
        const auto covers = [&](const Stretch& beam) {
            return std::minmax(beam.start, beam.end) == std::minmax(start, end);
        };
        if (inPlane(start) && inPlane(end) && std::ranges::none_of(stretches, covers))
            stretches.push_back({start, end, &panel->loads, &panel->slabArea, panel->length});
    }
    chainUp(stretches);
    std::vector<bool> bears(structure.joints.size());
    for (const Stretch& stretch : stretches)
        bears[stretch.start] = bears[stretch.end] = true;
    const auto addLone = [&](int joint) {
        if (!bears[joint] && inPlane(joint)) {
            bears[joint] = true;
            m_chains.push_back({joint, joint});
        }
    };
    for (const Span* span : spans) {
        if (span->isColumn())
            addLone(span->end);
    }
    for (int joint = 0; joint < static_cast<int>(bears.size()); ++joint) {
        if (structure.joints[joint].grounded && structure.joints[joint].supported)
            addLone(joint);
    }
    for (const Chain& chain : m_chains)
        m_lines.push_back({planOf(chain.start), planOf(chain.end)});
}

void FloorBearers::chainUp(const std::vector<Stretch>& stretches) {
    std::vector<std::pair<int, int>> atJoints;
    for (int i = 0; i < static_cast<int>(stretches.size()); ++i) {
        atJoints.emplace_back(stretches[i].start, i);
        atJoints.emplace_back(stretches[i].end, i);
    }
    std::ranges::sort(atJoints);
    std::vector<bool> taken(stretches.size());
    // Moves `joint` on along the stretch that goes straight ahead, seen from `behind`.
    const auto extend = [&](int behind, int& joint) -> std::optional<Stretch> {
        const Point ahead = unit(planOf(joint) - planOf(behind));
        for (auto entry = std::ranges::lower_bound(atJoints, std::pair(joint, 0));
             entry != atJoints.end() && entry->first == joint; ++entry) {
            const Stretch& stretch = stretches[entry->second];
            const int beyond = stretch.start + stretch.end - joint;
            const Point step = planOf(beyond) - planOf(joint);
            if (!taken[entry->second] && dot(step, ahead) > 0 && std::abs(cross(step, ahead)) <= mergeTolerance) {
                taken[entry->second] = true;
                joint = beyond;
                return stretch;
            }
        }
        return std::nullopt;
    };
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        if (taken[i])
            continue;
        taken[i] = true;
        Chain chain{stretches[i].start, stretches[i].end, {stretches[i]}};
        while (const auto next = extend(chain.start, chain.end))
            chain.stretches.push_back(*next);
        while (const auto next = extend(chain.end, chain.start))
            chain.stretches.insert(chain.stretches.begin(), *next);
        int joint = chain.start;
        Metres offset = 0;
        for (Stretch& stretch : chain.stretches) {
            stretch.reversed = stretch.start != joint;
            stretch.offset = offset;
            offset += stretch.length;
            joint = stretch.start + stretch.end - joint;
        }
        m_chains.push_back(std::move(chain));
    }
}

void FloorBearers::loadStrip(const TributaryStrip& strip, const Gravity& pressure, AreaLoad kind) {
    const Chain& chain = m_chains[strip.bearer];
    const auto widthAt = [&](Metres at) {
        return std::lerp(strip.widthAtFrom, strip.widthAtTo, (at - strip.from) / (strip.to - strip.from));
    };
    const auto areaBetween = [&](Metres from, Metres to) {
        return to > from ? (widthAt(from) + widthAt(to)) / 2 * (to - from) : 0;
    };
    const Metres length = chain.stretches.empty() ? 0 : chain.stretches.back().offset + chain.stretches.back().length;
    const auto loadJoint = [&](Joint& joint, SquareMetres area) {
        joint.load += pressure * area;
        if (kind == AreaLoad::BendingSlab)
            joint.plateLoad += pressure * area;
    };
    loadJoint(m_structure.joints[chain.start], areaBetween(strip.from, std::min(strip.to, 0.0)));
    loadJoint(m_structure.joints[chain.end], areaBetween(std::max(strip.from, length), strip.to));
    for (const Stretch& stretch : chain.stretches) {
        const Metres from = std::max(strip.from, stretch.offset);
        const Metres to = std::min(strip.to, stretch.offset + stretch.length);
        if (to - from < 1e-9)
            continue;
        LineLoad load{from - stretch.offset, to - stretch.offset, pressure * widthAt(from), pressure * widthAt(to)};
        if (stretch.reversed)
            load = {stretch.length - load.to, stretch.length - load.from, load.atTo, load.atFrom};
        const double scale = stretch.trueOverPlan;
        stretch.loads->push_back({load.from * scale, load.to * scale, load.atFrom * (1 / scale),
                                  load.atTo * (1 / scale), kind == AreaLoad::BendingSlab});
        if (kind != AreaLoad::Other)
            *stretch.slabArea += areaBetween(from, to);
    }
}

void FloorBearers::load(const Tributaries& tributaries, const Gravity& pressure, AreaLoad kind) {
    for (const TributaryStrip& strip : tributaries.strips)
        loadStrip(strip, pressure, kind);
}

std::vector<PointWeight> FloorBearers::areasAtJoints(const Tributaries& tributaries) const {
    std::vector<PointWeight> areas;
    for (const TributaryStrip& strip : tributaries.strips) {
        const Chain& chain = m_chains[strip.bearer];
        const Point origin = planOf(chain.start);
        const int count = static_cast<int>(std::ceil((strip.to - strip.from) / 0.25));
        for (int i = 0; i < count; ++i) {
            const double place = (i + 0.5) / count;
            const Metres at = std::lerp(strip.from, strip.to, place);
            const SquareMetres area =
                std::lerp(strip.widthAtFrom, strip.widthAtTo, place) * (strip.to - strip.from) / count;
            if (chain.stretches.empty()) {
                areas.push_back({origin, area});
                continue;
            }
            const auto beyond = std::ranges::upper_bound(chain.stretches, at, {}, &Stretch::offset);
            const Stretch& stretch = beyond == chain.stretches.begin() ? *beyond : *(beyond - 1);
            const double share = std::clamp((at - stretch.offset) / stretch.length, 0.0, 1.0);
            areas.push_back({planOf(stretch.start), area * (stretch.reversed ? share : 1 - share)});
            areas.push_back({planOf(stretch.end), area * (stretch.reversed ? 1 - share : share)});
        }
    }
    return areas;
}

bool FloorBearers::loadAlong(Point from, Point to, const Gravity& total) {
    for (int i = 0; i < static_cast<int>(m_lines.size()); ++i) {
        const Bearer& line = m_lines[i];
        if (std::max(distanceToSegment(from, line.from, line.to), distanceToSegment(to, line.from, line.to)) >
            mergeTolerance)
            continue;
        const Metres first = distance(line.from, from);
        const Metres second = distance(line.from, to);
        if (std::abs(second - first) < mergeTolerance)
            continue;
        loadStrip({i, std::min(first, second), std::max(first, second), 1, 1}, total * (1 / std::abs(second - first)),
                  AreaLoad::Other);
        return true;
    }
    return false;
}

} // namespace kokoh
