#include "solver/structure/plan_network.h"

#include "solver/structure/plates.h"

namespace kokoh {
namespace {

constexpr Metres searchCell = 0.5;

qint64 cellIndex(Metres coordinate) {
    return static_cast<qint64>(std::floor(coordinate / searchCell));
}

qint64 cellKey(qint64 column, qint64 row) {
    return column * 1000003 + row;
}

} // namespace

PlanNetwork::PlanNetwork(const Building& building, const std::vector<Plate>& plates)
    : m_beamCount(static_cast<int>(building.beams.size())) {
    const auto levelsFrom = [](int first, int last) { return ~Levels() >> (mostStoreys - (last - first)) << first; };
    const auto floorsOf = [&](StoreyRange range) { return levelsFrom(range.first + 1, range.last + 1); };
    const auto heightOf = [&](StoreyRange range) { return levelsFrom(range.first, range.last + 1); };
    for (const Column& column : building.columns)
        m_columnPoints.push_back(add(column.at, heightOf(column.storeys)));
    for (const Beam& beam : building.beams)
        addLine(beam.from, beam.to, beam.onFloor() ? floorsOf(beam.storeys) : heightOf(beam.storeys));
    for (const Wall& wall : building.walls) {
        addLine(wall.from, wall.to, heightOf(wall.storeys));
        for (const WallOpening& opening : wall.openings) {
            for (const Metres jamb : {opening.offset, opening.offset + opening.width})
                add(wall.from + unit(wall.to - wall.from) * jamb, heightOf(wall.storeys));
        }
    }
    for (const PointLoad& load : building.pointLoads)
        add(load.at, load.drop > 0 ? heightOf(load.storeys) : floorsOf(load.storeys));
    for (const Support& support : building.supports) {
        if (support.storey)
            add(support.at, levelsFrom(*support.storey + (support.drop > 0 ? 0 : 1), *support.storey + 1));
    }
    const std::size_t memberCount = m_lines.size();
    addPlateEdges(building, plates);
    addCrossings();
    m_lines.resize(memberCount);
    listPointsOnLines();
    carryCutsThroughWalls();
}

int PlanNetwork::pointAt(Point at) const {
    for (qint64 column = cellIndex(at.x - mergeTolerance); column <= cellIndex(at.x + mergeTolerance); ++column) {
        for (qint64 row = cellIndex(at.y - mergeTolerance); row <= cellIndex(at.y + mergeTolerance); ++row) {
            for (auto [entry, end] = m_cells.equal_range(cellKey(column, row)); entry != end; ++entry) {
                if (coincide(m_points[entry->second].at, at))
                    return entry->second;
            }
        }
    }
    return -1;
}

int PlanNetwork::add(Point at, const Levels& levels) {
    if (const int known = pointAt(at); known >= 0) {
        m_points[known].levels |= levels;
        return known;
    }
    m_cells.emplace(cellKey(cellIndex(at.x), cellIndex(at.y)), pointCount());
    m_points.push_back({at, levels});
    return pointCount() - 1;
}

void PlanNetwork::addLine(Point from, Point to, const Levels& levels) {
    Line line{add(from, levels), add(to, levels), levels};
    const Point margin{mergeTolerance, mergeTolerance};
    for (const int end : {line.from, line.to}) {
        line.box.include(position(end) - margin);
        line.box.include(position(end) + margin);
    }
    m_lines.push_back(std::move(line));
}

void PlanNetwork::addPlateEdges(const Building& building, const std::vector<Plate>& plates) {
    std::map<int, Levels> slabLevels;
    Levels anyLevels;
    for (const Plate& plate : plates) {
        anyLevels |= slabLevels[plate.slab].set(plate.piece.storey + 1);
        if (isSunk(building.slabs[plate.slab]))
            slabLevels[plate.slab].set(plate.piece.storey);
    }
    const auto addAround = [&](const Polygon& outline, const Levels& levels) {
        for (std::size_t i = 0; i < outline.size() && levels.any(); ++i)
            addLine(outline[i], outline[(i + 1) % outline.size()], levels);
    };
    for (const auto& [slab, levels] : slabLevels)
        addAround(building.slabs[slab].outline, levels);
    for (const SlabOpening& opening : building.slabOpenings) {
        Levels levels;
        for (int storey = opening.storeys.first; storey <= opening.storeys.last; ++storey)
            levels.set(storey + 1);
        addAround(opening.outline, levels & anyLevels);
    }
}

void PlanNetwork::addCrossings() {
    std::vector<const Line*> byLeft;
    for (const Line& line : m_lines)
        byLeft.push_back(&line);
    std::ranges::stable_sort(byLeft, {}, [](const Line* line) { return line->box.low.x; });
    for (std::size_t i = 0; i < byLeft.size(); ++i) {
        const Line& first = *byLeft[i];
        for (std::size_t j = i + 1; j < byLeft.size() && byLeft[j]->box.low.x <= first.box.high.x; ++j) {
            const Line& second = *byLeft[j];
            if (second.box.low.y > first.box.high.y || second.box.high.y < first.box.low.y ||
                (first.levels & second.levels).none())
                continue;
            const Point a = position(first.from), b = position(first.to), c = position(second.from),
                        d = position(second.to);
            // Lines that meet at an end, or run along each other, already have their point.
            const Metres endGap = std::min({distanceToSegment(a, c, d), distanceToSegment(b, c, d),
                                            distanceToSegment(c, a, b), distanceToSegment(d, a, b)});
            if (const auto crossing = endGap > mergeTolerance ? intersection(a, b, c, d) : std::nullopt)
                add(*crossing, first.levels & second.levels);
        }
    }
}

void PlanNetwork::listPointsOnLines() {
    std::vector<int> byX(m_points.size());
    std::iota(byX.begin(), byX.end(), 0);
    const auto xOf = [&](int point) { return position(point).x; };
    std::ranges::stable_sort(byX, {}, xOf);
    for (Line& line : m_lines) {
        const Point from = position(line.from);
        const Point along = position(line.to) - from;
        const auto progress = [&](int point) { return dot(position(point) - from, along) / dot(along, along); };
        for (auto next = std::ranges::lower_bound(byX, line.box.low.x, {}, xOf);
             next != byX.end() && xOf(*next) <= line.box.high.x; ++next) {
            const bool inLine =
                square(cross(along, position(*next) - from)) <= square(mergeTolerance) * dot(along, along);
            if (inLine && *next != line.from && *next != line.to && progress(*next) > 0 && progress(*next) < 1)
                line.points.push_back(*next);
        }
        std::ranges::sort(line.points, {}, progress);
    }
}

/// A wall cut on one level is cut over its whole height, and so is any wall that stands on it.
void PlanNetwork::carryCutsThroughWalls() {
    for (bool changed = true; changed;) {
        changed = false;
        for (std::size_t wall = m_beamCount; wall < m_lines.size(); ++wall) {
            const Line& line = m_lines[wall];
            for (const int point : line.points) {
                Levels& levels = m_points[point].levels;
                const Levels shared = levels & line.levels;
                if (shared.any() && shared != line.levels) {
                    levels |= line.levels;
                    changed = true;
                }
            }
        }
    }
}

std::vector<int> PlanNetwork::pointsOn(const Line& line, int level, int otherLevel) const {
    std::vector<int> points{line.from};
    for (const int point : line.points) {
        if (m_points[point].levels.test(level) || m_points[point].levels.test(otherLevel))
            points.push_back(point);
    }
    points.push_back(line.to);
    return points;
}

} // namespace kokoh
