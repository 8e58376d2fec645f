#include "solver/fall/contact.h"

namespace kokoh {
namespace {

constexpr double contactFriction = 0.6;
constexpr Metres contactCell = 2;
/// Pairs this close are watched until the next search.
constexpr Metres searchMargin = 0.2;
constexpr Seconds longestSearchInterval = 0.02;
/// Rubble does not roll: touching slows its spin at this rate, per second.
constexpr double rollingLoss = 40;

double shareAlong(Vector3 point, Vector3 from, Vector3 to) {
    const Vector3 along = to - from;
    return std::clamp(dot(point - from, along) / std::max(1e-12, dot(along, along)), 0.0, 1.0);
}

/// The weights on a triangle's corners of its point nearest to `point`.
std::array<double, 3> nearestOnTriangle(Vector3 point, const std::array<Vector3, 3>& corners) {
    const Vector3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
    const double size = dot(normal, normal);
    std::array<double, 3> weights{};
    for (int i = 0; i < 3 && size > 1e-12; ++i)
        weights[i] = dot(cross(corners[(i + 1) % 3] - point, corners[(i + 2) % 3] - point), normal) / size;
    if (std::ranges::min(weights) > 0)
        return weights;
    double least = HUGE_VAL;
    for (int i = 0; i < 3; ++i) {
        const int next = (i + 1) % 3;
        const double share = shareAlong(point, corners[i], corners[next]);
        const Vector3 away = point - corners[i] - (corners[next] - corners[i]) * share;
        if (dot(away, away) < least) {
            least = dot(away, away);
            weights = {};
            weights[i] = 1 - share;
            weights[next] = share;
        }
    }
    return weights;
}

} // namespace

Contact::Contact(const FallMesh& mesh) : m_mesh(mesh), m_torn(mesh.slabs.size()) {
    constexpr Point scatter{10, 10};
    for (const FallNode& node : mesh.nodes) {
        m_extent.include(node.rest.plan() - scatter);
        m_extent.include(node.rest.plan() + scatter);
    }
    for (const Axis axis : {Axis::X, Axis::Y})
        m_cellCounts[static_cast<int>(axis)] = std::min(200, static_cast<int>(m_extent.size()[axis] / contactCell));
    m_cells.resize(static_cast<size_t>(m_cellCounts[0]) * m_cellCounts[1]);
}

Metres Contact::groundUnder(int node) const {
    const FallNode& source = m_mesh.nodes[node];
    return source.level == 0 ? -HUGE_VAL : std::min(m_mesh.floorGap, source.rest.z) / 2;
}

int Contact::cellOf(double coordinate, Axis axis) const {
    const int count = m_cellCounts[static_cast<int>(axis)];
    return static_cast<int>(
        std::clamp((coordinate - m_extent.low[axis]) / m_extent.size()[axis] * count, 0.0, count - 1.0));
}

void Contact::gatherFacets(std::span<const Body> bodies, std::span<const MovingSegment> segments) {
    const auto place = [&](int node) { return bodies[node].place; };
    const Metres reach = m_mesh.floorGap + searchMargin;
    m_facets.clear();
    for (std::vector<int>& cell : m_cells)
        cell.clear();
    const auto add = [&](int from, int to, int slab, Vector3 apex) {
        const Vector3 a = place(from);
        const Vector3 b = place(to);
        const Vector3 low{std::min({a.x, b.x, apex.x}) - reach, std::min({a.y, b.y, apex.y}) - reach,
                          std::min({a.z, b.z, apex.z}) - reach};
        const Vector3 high{std::max({a.x, b.x, apex.x}) + reach, std::max({a.y, b.y, apex.y}) + reach,
                           std::max({a.z, b.z, apex.z}) + reach};
        for (int x = cellOf(low.x, Axis::X); x <= cellOf(high.x, Axis::X); ++x) {
            for (int y = cellOf(low.y, Axis::Y); y <= cellOf(high.y, Axis::Y); ++y)
                m_cells[x * m_cellCounts[1] + y].push_back(static_cast<int>(m_facets.size()));
        }
        m_facets.push_back({{from, to}, slab, m_mesh.nodes[from].level, apex, low, high});
    };
    for (int index = 0; index < std::ssize(m_mesh.slabs); ++index) {
        const FallSlab& slab = m_mesh.slabs[index];
        m_torn[index] = m_torn[index] || slabTear(m_mesh, slab, place) > 0.5;
        const Vector3 middle = slabMiddle(slab, place);
        for (size_t i = 0; i < slab.ring.size() && !m_torn[index]; ++i)
            add(slab.ring[i], slab.ring[(i + 1) % slab.ring.size()], index, middle);
    }
    for (size_t index = 0; index < segments.size(); ++index) {
        const auto [from, to] = m_mesh.segments[index].nodes;
        if (segments[index].whole() && m_mesh.nodes[from].level > 0 && m_mesh.nodes[to].level > 0 &&
            m_mesh.nodes[from].level == m_mesh.nodes[to].level)
            add(from, to, -1, place(from));
    }
}

Contact::Touch Contact::touchOf(int node, const Facet& facet, std::span<const Body> bodies) const {
    const Vector3 point = bodies[node].place;
    const std::array<Vector3, 3> corners{bodies[facet.edge[0]].place, bodies[facet.edge[1]].place, facet.apex};
    std::array<double, 3> weights{};
    if (facet.slab >= 0) {
        weights = nearestOnTriangle(point, corners);
    } else {
        weights[1] = shareAlong(point, corners[0], corners[1]);
        weights[0] = 1 - weights[1];
    }
    const Vector3 away = point - corners[0] * weights[0] - corners[1] * weights[1] - corners[2] * weights[2];
    const Metres apart = norm(away);
    Touch touch{{node, facet.edge[0], facet.edge[1]},
                {1, -weights[0], -weights[1]},
                3,
                facet.level,
                apart > 1e-6 ? away * (1 / apart) : Vector3{0, 0, 1},
                apart - m_mesh.floorGap};
    for (int i = 0; i < 4 && weights[2] > 0; ++i) {
        touch.nodes[touch.count] = m_mesh.slabs[facet.slab].hub[i];
        touch.weights[touch.count++] = -weights[2] / 4;
    }
    return touch;
}

// A node keeps its nearest point on each floor other than its own.
void Contact::findTouches(std::span<const Body> bodies) {
    for (int node = 0; node < std::ssize(bodies); ++node) {
        const FallNode& source = m_mesh.nodes[node];
        const Vector3 at = bodies[node].place;
        if (bodies[node].mobility.z == 0)
            continue;
        const auto first = static_cast<std::ptrdiff_t>(m_touches.size());
        for (const int index : m_cells[cellOf(at.x, Axis::X) * m_cellCounts[1] + cellOf(at.y, Axis::Y)]) {
            const Facet& facet = m_facets[index];
            if (at.z < facet.low.z || at.z > facet.high.z || facet.level == source.level || at.x < facet.low.x ||
                at.x > facet.high.x || at.y < facet.low.y || at.y > facet.high.y)
                continue;
            // The end of a column or wall is built into its floors.
            if (std::abs(source.rest.z - m_mesh.nodes[facet.edge[0]].rest.z) < 1.6 * m_mesh.floorGap)
                continue;
            const Touch touch = touchOf(node, facet, bodies);
            if (touch.gap > searchMargin)
                continue;
            const auto same = std::ranges::find(m_touches.begin() + first, m_touches.end(), touch.level, &Touch::level);
            if (same == m_touches.end())
                m_touches.push_back(touch);
            else if (touch.gap < same->gap)
                *same = touch;
        }
    }
}

void Contact::note(const Blow& blow) {
    const auto known = [&](const Blow& other) {
        return other.falling == blow.falling && other.struck == blow.struck && other.onStanding == blow.onStanding;
    };
    if (blow.falling > blow.struck && std::ranges::none_of(m_blows, known))
        m_blows.push_back(blow);
}

void Contact::push(Touch& touch, std::span<Body> bodies, Seconds step) {
    Vector3 velocity;
    double mobility = 0;
    for (int i = 0; i < touch.count; ++i) {
        const Body& body = bodies[touch.nodes[i]];
        velocity = velocity + body.velocity * touch.weights[i];
        mobility += square(touch.weights[i]) * body.mobility.z;
    }
    const double opening = dot(velocity, touch.normal);
    const double excess = -opening - std::max(0.0, touch.gap) / step;
    touch.gap += (opening + std::max(0.0, excess)) * step;
    if (excess <= 0)
        return;
    const Vector3 sliding = velocity - touch.normal * opening;
    const double grip = std::min(1.0, contactFriction * excess / std::max(1e-12, norm(sliding)));
    const Vector3 impulse = (touch.normal * excess - sliding * grip) * (1 / mobility);
    for (int i = 0; i < touch.count; ++i) {
        Body& body = bodies[touch.nodes[i]];
        body.velocity = body.velocity + eachTimes(impulse, body.mobility) * touch.weights[i];
    }
    Body& body = bodies[touch.nodes[0]];
    body.spin = body.spin * (1 - rollingLoss * step);
    const int level = m_mesh.nodes[touch.nodes[0]].level;
    const int under = touch.nodes[level > touch.level ? 1 : 0];
    if (level > 0)
        note({std::max(level, touch.level), std::min(level, touch.level), -opening,
              norm(bodies[under].place - m_mesh.nodes[under].rest) < inPlace});
    m_touched = true;
}

void Contact::land(int node, Body& body, Seconds step) {
    const double excess = std::min(0.0, groundUnder(node) - body.place.z) / step - body.velocity.z;
    if (excess <= 0)
        return;
    note({m_mesh.nodes[node].level, 0, -body.velocity.z});
    const double kept = 1 - std::min(1.0, contactFriction * excess / std::max(1e-12, norm(body.velocity.plan())));
    body.velocity = atHeight(body.velocity.plan() * kept, body.velocity.z + excess);
    body.spin = body.spin * (1 - rollingLoss * step);
    m_touched = true;
}

bool Contact::skip(Seconds step) {
    if (m_near || m_untilSearch <= step)
        return false;
    m_untilSearch -= step;
    return true;
}

void Contact::resolve(std::span<Body> bodies, std::span<const MovingSegment> segments, Seconds step) {
    m_untilSearch -= step;
    if (m_untilSearch <= 0) {
        double fastest = 1;
        Metres farthest = 0;
        for (size_t node = 0; node < bodies.size(); ++node) {
            fastest = std::max(fastest, norm(bodies[node].velocity));
            farthest = std::max(farthest, norm(bodies[node].place - m_mesh.nodes[node].rest));
        }
        m_untilSearch = std::min(longestSearchInterval, searchMargin / (1.5 * fastest));
        m_touches.clear();
        m_near = farthest > 0.2 * m_mesh.floorGap;
        if (m_near) {
            gatherFacets(bodies, segments);
            findTouches(bodies);
        }
    }
    for (Touch& touch : m_touches)
        push(touch, bodies, step);
    for (int node = 0; m_near && node < std::ssize(bodies); ++node) {
        if (bodies[node].place.z < m_mesh.floorGap && bodies[node].mobility.z > 0)
            land(node, bodies[node], step);
    }
}

} // namespace kokoh
