#include "model/heights.h"
#include "solver/structure/framing.h"
#include "solver/structure/plan_network.h"
#include "solver/structure/plates.h"

namespace kokoh {
namespace {

/// A plan point and a height on it.
struct PlanSpot {
    int point = 0;
    Metres height = 0;
};

class Joiner {
public:
    explicit Joiner(Structure& structure)
        : m_structure(structure), m_building(structure.building), m_network(m_building, structure.plates),
          m_joints(static_cast<std::size_t>(m_network.pointCount()) * (m_building.storeyCount() + 1), -1) {
        for (int level = 0; level <= m_building.storeyCount(); ++level)
            m_elevations.push_back(m_building.elevation(level));
    }

    void joinStorey(int storey) {
        m_storey = storey;
        findSpotsBetweenFloors();
        inStorey(m_building.columns, [&](int index) { addColumn(index); });
        inStorey(m_building.beams, [&](int index) { addBeam(index); });
        inStorey(m_building.walls, [&](int index) { addWall(index); });
        addSupportsUnderPlates();
    }

private:
    template <class Member, class Action>
    void inStorey(const std::vector<Member>& members, Action action) {
        for (int index = 0; index < static_cast<int>(members.size()); ++index) {
            if (members[index].storeys.contains(m_storey))
                action(index);
        }
    }

    std::optional<Metres> knownHeightNear(Metres height) const {
        const auto close = [&](Metres known) { return std::abs(known - height) <= mergeTolerance; };
        const auto known = std::ranges::find_if(m_heights, close);
        return known == m_heights.end() ? std::nullopt : std::optional(*known);
    }

    /// Heights that are nearly the same become the same, so that level members and the edges of walls stay level.
    Metres heightOf(Drop drop) {
        const Metres height = m_elevations[m_storey + 1] - dropIn(m_building, m_storey, drop);
        const std::optional<Metres> known = knownHeightNear(height);
        return known ? *known : m_heights.emplace_back(height);
    }

    bool betweenFloors(Metres height) const {
        return height > m_elevations[m_storey] + mergeTolerance && height < m_elevations[m_storey + 1] - mergeTolerance;
    }

    int addJoint(PlanSpot spot, int level) {
        m_structure.joints.push_back({.position = atHeight(m_network.position(spot.point), spot.height),
                                      .level = level,
                                      .drop = m_elevations[level] - spot.height,
                                      .point = spot.point});
        return static_cast<int>(m_structure.joints.size()) - 1;
    }

    int jointAt(PlanSpot spot) {
        if (betweenFloors(spot.height)) {
            for (const int joint : m_jointsBetween[spot.point]) {
                if (std::abs(m_structure.joints[joint].position.z - spot.height) <= mergeTolerance)
                    return joint;
            }
            return m_jointsBetween[spot.point].emplace_back(addJoint(spot, m_storey + 1));
        }
        const int level = m_storey + (spot.height > m_elevations[m_storey] + mergeTolerance ? 1 : 0);
        int& joint = m_joints[static_cast<std::size_t>(level) * m_network.pointCount() + spot.point];
        if (joint < 0)
            joint = addJoint({spot.point, m_elevations[level]}, level);
        return joint;
    }

    int sectionIndex(const QString& name) const {
        return static_cast<int>(m_building.findSection(name) - m_building.sections.data());
    }

    /// Every point of the plan that a beam passes, at the beam's height there.
    std::vector<PlanSpot> spotsAlong(int index) {
        const Beam& beam = m_building.beams[index];
        const Metres from = heightOf(beam.fromDrop);
        const Metres to = heightOf(beam.toDrop);
        const std::vector<int> points = m_network.beamPoints(index, m_storey, beam.onFloor());
        const Point start = m_network.position(points.front());
        const Metres length = distance(start, m_network.position(points.back()));
        std::vector<PlanSpot> spots;
        spots.reserve(points.size());
        for (const int point : points)
            spots.push_back(
                {point, from == to ? from : std::lerp(from, to, distance(start, m_network.position(point)) / length)});
        return spots;
    }

    /// Notes what stands at each point between the floors: that is where columns and sloping beams are cut.
    void findSpotsBetweenFloors() {
        m_heights = {m_elevations[m_storey + 1], m_elevations[m_storey]};
        m_jointsBetween.clear();
        m_passing.clear();
        m_upright.clear();
        const auto pass = [&](int point, Metres height) {
            if (betweenFloors(height))
                m_passing[point].push_back(height);
        };
        inStorey(m_building.beams, [&](int index) {
            for (const PlanSpot spot : m_building.beams[index].onFloor() ? std::vector<PlanSpot>() : spotsAlong(index))
                pass(spot.point, spot.height);
        });
        inStorey(m_building.pointLoads, [&](int index) {
            if (const PointLoad& load = m_building.pointLoads[index]; load.drop > 0)
                pass(m_network.pointAt(load.at), heightOf(load.drop));
        });
        for (const Support& support : m_building.supports) {
            if (support.storey == m_storey)
                pass(m_network.pointAt(support.at), heightOf(support.drop));
        }
        for (const Plate& plate : m_structure.plates) {
            const Slab& slab = m_building.slabs[plate.slab];
            for (std::size_t i = 0; i < slab.drops.size() && plate.piece.storey == m_storey; ++i)
                pass(m_network.pointAt(slab.outline[i]), heightOf(slab.drops[i]));
        }
        const auto stand = [&](int point, Rise rise) {
            const std::array ends{heightOf(rise.footDrop), heightOf(rise.topDrop)};
            pass(point, ends[0]);
            pass(point, ends[1]);
            m_upright.emplace_back(point, ends);
        };
        inStorey(m_building.columns,
                 [&](int index) { stand(m_network.columnPoint(index), m_building.columns[index].rise); });
        inStorey(m_building.walls, [&](int index) {
            for (const int point : m_network.wallPoints(index, m_storey))
                stand(point, m_building.walls[index].rise);
        });
    }

    /// Whether something besides one passing beam is there.
    bool isShared(PlanSpot spot) {
        const auto close = [&](Metres height) { return std::abs(height - spot.height) <= mergeTolerance; };
        const auto stands = [&](const auto& upright) {
            return upright.first == spot.point && upright.second[0] < spot.height && spot.height < upright.second[1];
        };
        return std::ranges::count_if(m_passing[spot.point], close) > 1 || std::ranges::any_of(m_upright, stands);
    }

    /// Spans from each joint to the next. `across` is their y axis.
    template <class Member>
    void addSpans(MemberKind kind, const Member& member, const std::vector<int>& joints, Vector3 across) {
        const int section = sectionIndex(member.section);
        for (std::size_t i = 1; i < joints.size(); ++i) {
            const Vector3 chord = m_structure.joints[joints[i]].position - m_structure.joints[joints[i - 1]].position;
            const Vector3 x = kind == MemberKind::Column ? Vector3{0, 0, 1} : unit(chord);
            const Vector3 y = kind == MemberKind::Column ? across : atHeight(perpendicular(unit(chord.plan())), 0);
            const Vector3 z = x.z == 0 ? Vector3{0, 0, 1} : cross(x, y);
            const bool first = i == 1;
            const bool last = i + 1 == joints.size();
            m_structure.spans.push_back(
                {.piece = {kind, member.id, m_storey},
                 .section = section,
                 .start = joints[i - 1],
                 .end = joints[i],
                 .length = norm(chord),
                 .axes = {x, y, z},
                 .releases = {first ? member.releases.start : EndRelease(), last ? member.releases.end : EndRelease()},
                 .startFace = first ? member.ends.startFace.value_or(faceToFind) : faceToFind,
                 .endFace = last ? member.ends.endFace.value_or(faceToFind) : faceToFind,
                 .modifiers = m_building.sections[section].modifiers * member.modifiers,
                 .rigidZone = member.ends.rigidZone.value_or(m_building.modelling.rigidZone),
                 .offset = y * member.ends.offset.x + z * member.ends.offset.y});
        }
    }

    void addColumn(int index) {
        const Column& column = m_building.columns[index];
        const int point = m_network.columnPoint(index);
        const Metres top = heightOf(column.rise.topDrop);
        std::vector<int> joints{jointAt({point, heightOf(column.rise.footDrop)})};
        if (const auto passing = m_passing.find(point); passing != m_passing.end()) {
            std::ranges::sort(passing->second);
            for (const Metres height : passing->second) {
                if (height > m_structure.joints[joints.back()].position.z + mergeTolerance &&
                    height < top - mergeTolerance)
                    joints.push_back(jointAt({point, height}));
            }
        }
        joints.push_back(jointAt({point, top}));
        addSpans(MemberKind::Column, column, joints, atHeight(rotated({1, 0}, toRadians(column.angle)), 0));
    }

    void addBeam(int index) {
        const Beam& beam = m_building.beams[index];
        const std::vector<PlanSpot> spots = spotsAlong(index);
        const bool level = spots.front().height == spots.back().height;
        std::vector<int> joints;
        joints.reserve(spots.size());
        for (const PlanSpot& spot : spots) {
            if (level || &spot == &spots.front() || &spot == &spots.back() || isShared(spot))
                joints.push_back(jointAt({spot.point, knownHeightNear(spot.height).value_or(spot.height)}));
        }
        addSpans(MemberKind::Beam, beam, joints, {});
    }

    static std::optional<PanelOpening> openingAt(const Wall& wall, Point point) {
        const Metres along = distance(wall.from, point);
        for (const WallOpening& opening : wall.openings) {
            if (along > opening.offset && along < opening.offset + opening.width)
                return PanelOpening{opening.sill > mergeTolerance ? opening.sill : 0, opening.sill + opening.height};
        }
        return std::nullopt;
    }

    void addWall(int index) {
        const Wall& wall = m_building.walls[index];
        const std::vector<int> points = m_network.wallPoints(index, m_storey);
        const Piece piece{MemberKind::Wall, wall.id, m_storey};
        const int section = sectionIndex(wall.section);
        const Metres foot = heightOf(wall.rise.footDrop);
        const Metres top = heightOf(wall.rise.topDrop);
        const bool partHeight = betweenFloors(foot) || betweenFloors(top);
        bool inPier = false;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Point from = m_network.position(points[i - 1]);
            const Point to = m_network.position(points[i]);
            const auto opening = openingAt(wall, (from + to) * 0.5);
            if (!opening && !partHeight) {
                if (!inPier)
                    m_structure.piers.push_back({piece, section, {}, from});
                m_structure.piers.back().panels.push_back(static_cast<int>(m_structure.panels.size()));
                m_structure.piers.back().to = to;
            }
            inPier = !opening;
            m_structure.panels.push_back({.piece = piece,
                                          .section = section,
                                          .corners = {jointAt({points[i - 1], foot}), jointAt({points[i], foot}),
                                                      jointAt({points[i], top}), jointAt({points[i - 1], top})},
                                          .length = distance(from, to),
                                          .height = partHeight ? top - foot : m_building.storeys[m_storey].height,
                                          .opening = opening,
                                          .modifiers = m_building.sections[section].modifiers * wall.modifiers,
                                          .partHeight = partHeight});
        }
    }

    /// A raft may lie on springs where no other member meets it.
    void addSupportsUnderPlates() {
        for (const Support& support : m_building.supports) {
            const auto over = [&](const Plate& plate) {
                return plate.bends && plate.piece.storey == m_storey &&
                       PlateShape(m_building, plate).holds(positionOf(m_building, support));
            };
            if (support.storey == m_storey && std::ranges::any_of(m_structure.plates, over))
                jointAt({m_network.pointAt(support.at), heightOf(support.drop)});
        }
    }

    Structure& m_structure;
    const Building& m_building;
    PlanNetwork m_network;
    std::vector<int> m_joints; ///< on the floors, by level and point
    std::vector<Metres> m_elevations;
    // The rest is of the storey in hand; the maps are by point.
    int m_storey = 0;
    std::vector<Metres> m_heights;
    std::map<int, std::vector<int>> m_jointsBetween;
    std::map<int, std::vector<Metres>> m_passing;
    std::vector<std::pair<int, std::array<Metres, 2>>> m_upright;
};

} // namespace

void joinMembers(Structure& structure) {
    Joiner joiner(structure);
    for (int storey = 0; storey < structure.storeyCount(); ++storey)
        joiner.joinStorey(storey);
}

} // namespace kokoh
