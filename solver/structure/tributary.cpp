#include "solver/structure/tributary.h"

namespace kokoh {
namespace {

constexpr Metres hairWidth = 1e-7;

/// An edge that crosses a whole strip of the sweep, by its heights at the strip's sides.
struct StripEdge {
    Metres left = 0;
    Metres right = 0;
    int bearer = -1;
};

Metres heightAt(Point from, Point to, Metres x) {
    return from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
}

/// Works in axes whose origin is a corner of the slab and whose y runs along a one-way span.
class TributarySweep {
public:
    TributarySweep(const LoadedArea& area, const std::vector<Bearer>& bearers)
        : m_origin(area.outline.front()), m_turn(area.spanAngle ? pi / 2 - *area.spanAngle : 0),
          m_oneWay(area.spanAngle.has_value()), m_outline(toLocal(area.outline)) {
        for (const Polygon& hole : area.holes)
            m_holes.push_back(toLocal(hole));
        for (const Bearer& bearer : bearers)
            m_bearers.push_back({toLocal(bearer.from), toLocal(bearer.to)});
    }

    Tributaries run() {
        const Box box = bounds(m_outline);
        collectEdges(box);
        findBearersInReach(box);
        const std::vector<Metres> cuts = cutsWithin(box);
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            if (cuts[i] - cuts[i - 1] > hairWidth)
                sweepStrip(cuts[i - 1], cuts[i]);
        }
        AreaProperties& net = m_result.net;
        const Point centroid = net.area > 0 ? m_areaMoment * (1 / net.area) : Point();
        net.polarMoment -= net.area * dot(centroid, centroid);
        net.centroid = m_origin + rotated(centroid, -m_turn);
        return std::move(m_result);
    }

private:
    struct Edge {
        Point from;
        Point to;
        int bearer = -1;
    };

    Point toLocal(Point point) const { return m_oneWay ? rotated(point - m_origin, m_turn) : point - m_origin; }

    Polygon toLocal(Polygon polygon) const {
        for (Point& corner : polygon)
            corner = toLocal(corner);
        return polygon;
    }

    void collectEdges(const Box& box) {
        const auto add = [&](Point from, Point to, int bearer) {
            const bool beside = std::max(from.y, to.y) < box.low.y || std::min(from.y, to.y) > box.high.y;
            if (std::max(from.x, to.x) >= box.low.x && std::min(from.x, to.x) <= box.high.x && (m_oneWay || !beside))
                m_edges.push_back(from.x < to.x ? Edge{from, to, bearer} : Edge{to, from, bearer});
        };
        const auto addAround = [&](const Polygon& polygon) {
            for (std::size_t i = 0; i < polygon.size(); ++i)
                add(polygon[i], polygon[(i + 1) % polygon.size()], -1);
        };
        addAround(m_outline);
        std::ranges::for_each(m_holes, addAround);
        for (int i = 0; i < static_cast<int>(m_bearers.size()); ++i)
            add(m_bearers[i].from, m_bearers[i].to, i);
    }

    std::vector<Metres> cutsWithin(const Box& box) const {
        std::vector<Metres> cuts;
        const auto add = [&](Metres x) { cuts.push_back(std::clamp(x, box.low.x, box.high.x)); };
        for (std::size_t i = 0; i < m_edges.size(); ++i) {
            add(m_edges[i].from.x);
            add(m_edges[i].to.x);
            for (std::size_t j = 0; j < i; ++j) {
                if (const auto crossing = intersection(m_edges[i].from, m_edges[i].to, m_edges[j].from, m_edges[j].to))
                    add(crossing->x);
            }
        }
        std::ranges::sort(cuts);
        return cuts;
    }

    /// No edge ends or crosses another inside a strip, so it falls into trapezoids.
    void sweepStrip(Metres left, Metres right) {
        const Metres middle = (left + right) / 2;
        std::vector<StripEdge> edges;
        for (const Edge& edge : m_edges) {
            if (edge.from.x < middle && edge.to.x > middle)
                edges.push_back({heightAt(edge.from, edge.to, left), heightAt(edge.from, edge.to, right), edge.bearer});
        }
        std::ranges::sort(edges, {}, [](const StripEdge& edge) { return edge.left + edge.right; });
        for (std::size_t i = 1; i < edges.size(); ++i) {
            const StripEdge& low = edges[i - 1];
            const StripEdge& high = edges[i];
            const Point centre{middle, (low.left + low.right + high.left + high.right) / 4};
            if (high.left + high.right - low.left - low.right < hairWidth || !contains(m_outline, centre))
                continue;
            const Polygon cell{{left, low.left}, {right, low.right}, {right, high.right}, {left, high.left}};
            const AreaProperties properties = areaProperties(cell);
            if (std::ranges::any_of(m_holes, [&](const Polygon& hole) { return contains(hole, centre); })) {
                m_result.holeArea += properties.area;
                continue;
            }
            m_result.net.area += properties.area;
            m_result.net.polarMoment +=
                properties.polarMoment + properties.area * dot(properties.centroid, properties.centroid);
            m_areaMoment = m_areaMoment + properties.centroid * properties.area;
            if (!m_oneWay || !shareAlongSpan(cell, edges, i))
                shareByDistance(cell);
        }
    }

    /// False if no bearer lies across the span on either side. The cell lies between edges `upper - 1` and `upper`.
    bool shareAlongSpan(const Polygon& cell, const std::vector<StripEdge>& edges, std::size_t upper) {
        // A beam that runs with the span, give or take a drawing error, carries none of it.
        const auto carries = [&](const StripEdge& edge) {
            return edge.bearer >= 0 && std::abs(unit(m_bearers[edge.bearer].to - m_bearers[edge.bearer].from).x) > 0.02;
        };
        const auto above = std::find_if(edges.begin() + upper, edges.end(), carries);
        const auto below = std::find_if(edges.rend() - upper, edges.rend(), carries);
        if (above == edges.end() && below == edges.rend())
            return false;
        if (above == edges.end() || below == edges.rend()) {
            give(cell, above == edges.end() ? below->bearer : above->bearer, true);
            return true;
        }
        const Point midLeft{cell[0].x, (below->left + above->left) / 2};
        const Point up = perpendicular(Point{cell[1].x, (below->right + above->right) / 2} - midLeft);
        give(clipped(cell, midLeft, up), below->bearer, true);
        give(clipped(cell, midLeft, up * -1), above->bearer, true);
        return true;
    }

    Metres distanceTo(int bearer, Point point) const {
        return distanceToSegment(point, m_bearers[bearer].from, m_bearers[bearer].to);
    }

    /// No other can be the nearest to a point of the box.
    void findBearersInReach(const Box& box) {
        m_inReach.resize(m_bearers.size());
        std::iota(m_inReach.begin(), m_inReach.end(), 0);
        const Metres reach = distanceTo(nearestBearer(box.centre()), box.centre()) + norm(box.size()) + mergeTolerance;
        std::erase_if(m_inReach, [&](int bearer) { return distanceTo(bearer, box.centre()) > reach; });
    }

    int nearestBearer(Point point) const {
        int nearest = 0;
        double least = HUGE_VAL;
        for (const int i : m_inReach) {
            const Point gap = point - nearestOnSegment(point, m_bearers[i].from, m_bearers[i].to);
            if (dot(gap, gap) < least) {
                least = dot(gap, gap);
                nearest = i;
            }
        }
        return nearest;
    }

    /// The distance to a bearer, as a plane that touches it at the cell's centre. Exact beside the bearer's length.
    struct DistancePlane {
        int bearer = 0;
        Point slope;
        Metres atCentre = 0;
    };

    std::vector<DistancePlane> planesNear(const Polygon& cell, Point centre) const {
        std::vector<DistancePlane> planes;
        const auto consider = [&](Point sample) {
            const int bearer = nearestBearer(sample + (centre - sample) * 1e-3);
            const Point gap = centre - nearestOnSegment(centre, m_bearers[bearer].from, m_bearers[bearer].to);
            const DistancePlane plane{bearer, norm(gap) > hairWidth ? unit(gap) : Point(), norm(gap)};
            const auto alike = [&](const DistancePlane& other) { return distance(other.slope, plane.slope) < 1e-6; };
            const auto twin = std::ranges::find_if(planes, alike);
            if (twin == planes.end())
                planes.push_back(plane);
            else if (plane.atCentre < twin->atCentre)
                *twin = plane;
        };
        consider(centre);
        for (std::size_t i = 0; i < cell.size(); ++i) {
            consider(cell[i]);
            consider((cell[i] + cell[(i + 1) % cell.size()]) * 0.5);
        }
        return planes;
    }

    /// Cuts the cell where the planes cross, and halves it first if that would misplace a corner.
    void shareByDistance(const Polygon& cell) {
        constexpr Metres allowedError = 0.002;
        constexpr Metres smallestCell = 0.2;
        const Box box = bounds(cell);
        const Point centre = areaProperties(cell).centroid;
        const std::vector<DistancePlane> planes = planesNear(cell, centre);
        std::vector<Polygon> pieces;
        bool exact = true;
        for (const DistancePlane& plane : planes) {
            Polygon piece = cell;
            for (const DistancePlane& other : planes) {
                const Point normal = plane.slope - other.slope;
                if (&other != &plane)
                    piece = clipped(piece, centre + normal * ((other.atCentre - plane.atCentre) / dot(normal, normal)),
                                    normal);
            }
            for (const Point corner : piece) {
                const Metres least = distanceTo(nearestBearer(corner), corner);
                exact = exact && distanceTo(plane.bearer, corner) - least <= allowedError * std::max(1.0, least);
            }
            pieces.push_back(std::move(piece));
        }
        if (exact || std::max(box.size().x, box.size().y) < smallestCell) {
            for (std::size_t i = 0; i < planes.size(); ++i)
                give(pieces[i], planes[i].bearer, false);
            return;
        }
        const Point normal = box.size().x > box.size().y ? Point{1, 0} : Point{0, 1};
        for (const double side : {1.0, -1.0}) {
            if (const Polygon half = clipped(cell, box.centre(), normal * side); half.size() >= 3)
                shareByDistance(half);
        }
    }

    /// Slides a convex piece onto its bearer, along the span or square to the bearer.
    void give(Polygon piece, int index, bool alongSpan) {
        const Bearer& bearer = m_bearers[index];
        const Point direction = bearer.from == bearer.to ? Point{1, 0} : unit(bearer.to - bearer.from);
        std::vector<Metres> stations;
        for (Point& corner : piece) {
            m_result.farthest = std::max(m_result.farthest, distanceTo(index, corner));
            const Point from = corner - bearer.from;
            corner = {alongSpan ? from.x / direction.x : dot(from, direction), cross(direction, from)};
            stations.push_back(corner.x);
        }
        std::ranges::sort(stations);
        for (std::size_t i = 1; i < stations.size(); ++i) {
            TributaryStrip strip{index, stations[i - 1], stations[i]};
            if (strip.to - strip.from <= hairWidth)
                continue;
            const Metres middle = (strip.from + strip.to) / 2;
            for (std::size_t corner = 0; corner < piece.size(); ++corner) {
                const Point a = piece[corner];
                const Point b = piece[(corner + 1) % piece.size()];
                if ((a.x < middle) == (b.x < middle))
                    continue;
                const double side = a.x < b.x ? 1 : -1;
                strip.widthAtFrom += side * heightAt(a, b, strip.from);
                strip.widthAtTo += side * heightAt(a, b, strip.to);
            }
            strip.widthAtFrom = std::abs(strip.widthAtFrom);
            strip.widthAtTo = std::abs(strip.widthAtTo);
            m_result.strips.push_back(strip);
        }
    }

    Point m_origin;
    Radians m_turn;
    bool m_oneWay;
    Polygon m_outline;
    std::vector<Polygon> m_holes;
    std::vector<Bearer> m_bearers;
    std::vector<int> m_inReach;
    std::vector<Edge> m_edges;
    Point m_areaMoment;
    Tributaries m_result;
};

} // namespace

Tributaries findTributaries(const LoadedArea& area, const std::vector<Bearer>& bearers) {
    return TributarySweep(area, bearers).run();
}

} // namespace kokoh
