#include "model/dxf/member_lines.h"

#include "model/dxf/drawing_scale.h"
#include "model/edit/member_shape.h"

namespace kokoh {
namespace {

constexpr Metres thinnestPair = 0.08;
constexpr Metres widestPair = 1.0;
/// How far a line drawn by eye may miss what it is meant to meet.
constexpr Metres draughtingSlack = 0.05;

/// Distances along a line from its start, and to its left.
struct LineFrame {
    explicit LineFrame(const DrawnLine& line)
        : origin(line.from), length(line.length()), along(unit(line.to - line.from)) {}

    Metres station(Point point) const { return dot(point - origin, along); }
    Metres offset(Point point) const { return cross(along, point - origin); }
    Point at(Metres distance) const { return origin + along * distance; }
    Stretch shadowOf(Point from, Point to) const {
        return {std::min(station(from), station(to)), std::max(station(from), station(to))};
    }
    /// Where the two lines cross if both go on without end; nothing if they are within about 10° of parallel.
    std::optional<Point> crossing(const LineFrame& other) const {
        const double sine = cross(along, other.along);
        return std::abs(sine) < 0.17 ? std::nullopt
                                     : std::optional(at(cross(other.origin - origin, other.along) / sine));
    }

    Point origin;
    Metres length;
    Point along;
};

/// Makes `line` cover `other` too, if that lies on it and touches it.
bool absorb(DrawnLine& line, const LineFrame& frame, const DrawnLine& other) {
    constexpr Metres sameLine = 0.002;
    if (std::abs(frame.offset(other.from)) > sameLine || std::abs(frame.offset(other.to)) > sameLine ||
        line.width != other.width || line.wall != other.wall)
        return false;
    const Stretch shadow = frame.shadowOf(other.from, other.to);
    if (shadow.from > frame.length + mergeTolerance || shadow.to < -mergeTolerance)
        return false;
    for (const Point end : {other.from, other.to}) {
        if (frame.station(end) < 0 && frame.station(end) == shadow.from)
            line.from = end;
        if (frame.station(end) > frame.length && frame.station(end) == shadow.to)
            line.to = end;
    }
    return true;
}

std::vector<DrawnLine> mergedLines(std::vector<DrawnLine> lines) {
    std::erase_if(lines, [](const DrawnLine& line) { return coincide(line.from, line.to); });
    // The longest has the truest direction.
    std::ranges::stable_sort(lines, {}, &DrawnLine::length);
    std::vector<DrawnLine> merged;
    while (!lines.empty()) {
        DrawnLine line = lines.back();
        lines.pop_back();
        LineFrame frame(line);
        const auto absorbed = [&](const DrawnLine& other) {
            if (!absorb(line, frame, other))
                return false;
            frame = LineFrame(line);
            return true;
        };
        while (std::erase_if(lines, absorbed) > 0)
            ;
        const Point run = line.to - line.from;
        if (std::abs(run.x) >= std::abs(run.y) ? run.x < 0 : run.y < 0)
            std::swap(line.from, line.to);
        merged.push_back(line);
    }
    std::ranges::sort(merged, {}, [](const DrawnLine& l) { return std::tuple(l.from.y, l.from.x, l.to.y, l.to.x); });
    return merged;
}

struct FacePair {
    int first = 0;
    int second = 0;
    Metres gap = 0; ///< of the second, to the left of the first
};

std::vector<FacePair> parallelPairs(const std::vector<DrawnLine>& faces, const std::vector<LineFrame>& frames) {
    std::vector<FacePair> pairs;
    for (int i = 0; i < std::ssize(faces); ++i) {
        for (int j = i + 1; j < std::ssize(faces); ++j) {
            if (std::abs(cross(frames[i].along, frames[j].along)) > 0.005)
                continue;
            const Stretch shadow = frames[i].shadowOf(faces[j].from, faces[j].to);
            const Stretch shared{std::max(0.0, shadow.from), std::min(frames[i].length, shadow.to)};
            const Point middle = frames[i].at((shared.from + shared.to) / 2);
            const Metres gap = frames[i].offset(frames[j].at(frames[j].station(middle)));
            if (const Metres width = drawnSize(std::abs(gap));
                width >= thinnestPair && width <= widestPair && shared.to - shared.from > width)
                pairs.push_back({i, j, gap});
        }
    }
    std::ranges::stable_sort(pairs, {}, [](const FacePair& pair) { return std::abs(pair.gap); });
    return pairs;
}

std::vector<Stretch> withoutStretch(const std::vector<Stretch>& stretches, Stretch cut) {
    std::vector<Stretch> left;
    for (const Stretch stretch : stretches) {
        if (cut.from > stretch.from)
            left.push_back({stretch.from, std::min(stretch.to, cut.from)});
        if (cut.to < stretch.to)
            left.push_back({std::max(stretch.from, cut.to), stretch.to});
    }
    return left;
}

bool meetsColumn(const DrawnLine& line, const DrawnColumn& column) {
    const auto covered = [&](Point point) { return column.covers(point, draughtingSlack); };
    return covered(nearestOnSegment(column.at, line.from, line.to)) || covered(line.from) || covered(line.to);
}

} // namespace

std::vector<DrawnLine> straightLines(const UnderlayLayer& layer) {
    std::vector<DrawnLine> lines;
    for (const UnderlayPath& path : layer.paths)
        forEachSegment(path, [&](Point from, Point to) { lines.push_back({from, to}); });
    return mergedLines(std::move(lines));
}

PairedLines pairFaces(const std::vector<DrawnLine>& faces) {
    const std::vector<LineFrame> frames(faces.begin(), faces.end());
    std::vector<std::vector<int>> uses(faces.size());
    PairedLines paired;
    Metres pairedLength = 0;
    for (const FacePair& pair : parallelPairs(faces, frames)) {
        const LineFrame& frame = frames[pair.first];
        const Stretch shadow = frame.shadowOf(faces[pair.second].from, faces[pair.second].to);
        std::vector<Stretch> free{{std::max(0.0, shadow.from), std::min(frame.length, shadow.to)}};
        for (const int face : {pair.first, pair.second}) {
            for (const int used : uses[face])
                free = withoutStretch(free, frame.shadowOf(paired.centreLines[used].from, paired.centreLines[used].to));
        }
        const Point aside = perpendicular(frame.along) * (pair.gap / 2);
        for (const Stretch stretch : free) {
            if (stretch.to - stretch.from <= std::abs(pair.gap))
                continue;
            for (const int face : {pair.first, pair.second})
                uses[face].push_back(static_cast<int>(paired.centreLines.size()));
            paired.centreLines.push_back(
                {frame.at(stretch.from) + aside, frame.at(stretch.to) + aside, drawnSize(std::abs(pair.gap))});
            pairedLength += 2 * (stretch.to - stretch.from);
        }
    }
    Metres wholeLength = 0;
    for (std::size_t i = 0; i < faces.size(); ++i) {
        wholeLength += frames[i].length;
        paired.unpaired += uses[i].empty() && frames[i].length > widestPair ? 1 : 0;
    }
    paired.pairedShare = wholeLength > 0 ? pairedLength / wholeLength : 0;
    return paired;
}

void joinLineEnds(std::vector<DrawnLine>& lines) {
    const std::vector<LineFrame> frames(lines.begin(), lines.end());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        for (Point* end : {&lines[i].from, &lines[i].to}) {
            const Point drawn = *end;
            Metres nearest = frames[i].length / 2 + widestPair / 2;
            for (std::size_t j = 0; j < lines.size(); ++j) {
                const Metres face = (lines[i].width + lines[j].width) / 2 + draughtingSlack;
                const auto crossing =
                    std::abs(frames[j].offset(drawn)) <= face ? frames[i].crossing(frames[j]) : std::nullopt;
                if (!crossing || distance(*crossing, drawn) >= nearest)
                    continue;
                const Metres reach = face / std::abs(cross(frames[i].along, frames[j].along));
                const bool ownHalf = (frames[i].station(*crossing) < frames[i].length / 2) == (end == &lines[i].from);
                if (ownHalf &&
                    std::abs(frames[j].station(*crossing) - frames[j].length / 2) <= frames[j].length / 2 + reach) {
                    nearest = distance(*crossing, drawn);
                    *end = tidy(*crossing);
                }
            }
        }
    }
    lines = mergedLines(std::move(lines));
}

std::optional<Point> placeOnGuides(const DrawnColumn& column, const std::vector<DrawnLine>& guides) {
    std::vector<LineFrame> meeting;
    for (const DrawnLine& guide : guides) {
        if (meetsColumn(guide, column))
            meeting.emplace_back(guide);
    }
    std::optional<Point> best;
    const auto offer = [&](std::optional<Point> point) {
        if (point && column.covers(*point, draughtingSlack) &&
            (!best || distance(*point, column.at) < distance(*best, column.at)))
            best = tidy(*point);
    };
    for (auto first = meeting.begin(); first != meeting.end(); ++first)
        std::for_each(first + 1, meeting.end(), [&](const LineFrame& second) { offer(first->crossing(second)); });
    if (!best)
        std::ranges::for_each(meeting, [&](const LineFrame& frame) { offer(frame.at(frame.station(column.at))); });
    return best;
}

void leadThroughColumn(std::vector<DrawnLine>& lines, const DrawnColumn& column, Point joint) {
    for (std::size_t i = 0, count = lines.size(); i < count; ++i) {
        DrawnLine& line = lines[i];
        if (!meetsColumn(line, column))
            continue;
        const bool startsHere = column.covers(line.from, draughtingSlack);
        const bool endsHere = column.covers(line.to, draughtingSlack);
        const bool onLine = distanceToSegment(joint, line.from, line.to) <= mergeTolerance / 2;
        // A wall that reaches past the joint keeps its length; a beam's stub would only be a tiny cantilever.
        if (onLine && (line.wall || (!startsHere && !endsHere)))
            continue;
        if (startsHere || endsHere) {
            line.from = startsHere ? joint : line.from;
            line.to = endsHere ? joint : line.to;
            continue;
        }
        DrawnLine rest = line;
        line.to = rest.from = joint;
        lines.push_back(rest);
    }
    std::erase_if(lines, [](const DrawnLine& line) { return line.length() < leastLength; });
}

} // namespace kokoh
