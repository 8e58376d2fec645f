#pragma once

#include "model/file/building_file.h"
#include "solver/structure/structure.h"

#include <bitset>
#include <unordered_map>
#include <vector>

namespace kokoh {

/// Where members meet in plan. It is worked out for whole entries, once, rather than storey by storey.
class PlanNetwork {
public:
    /// The edges of plates cut the members that they meet, so that their meshes can follow both.
    PlanNetwork(const Building& building, const std::vector<Plate>& plates);

    int pointCount() const { return static_cast<int>(m_points.size()); }
    Point position(int point) const { return m_points[point].at; }
    /// -1 if there is none.
    int pointAt(Point at) const;
    int columnPoint(int column) const { return m_columnPoints[column]; }
    /// The points that cut a beam or wall in one of its storeys, from end to end.
    std::vector<int> beamPoints(int beam, int storey, bool onFloor) const {
        return pointsOn(m_lines[beam], onFloor ? storey + 1 : storey, storey + 1);
    }
    std::vector<int> wallPoints(int wall, int storey) const {
        return pointsOn(m_lines[m_beamCount + wall], storey + 1, storey + 1);
    }

private:
    using Levels = std::bitset<mostStoreys + 1>;

    struct PlanPoint {
        Point at;
        Levels levels;
    };

    struct Line {
        int from = 0;
        int to = 0;
        Levels levels;
        Box box;
        std::vector<int> points;
    };

    int add(Point at, const Levels& levels);
    void addLine(Point from, Point to, const Levels& levels);
    void addPlateEdges(const Building& building, const std::vector<Plate>& plates);
    void addCrossings();
    void listPointsOnLines();
    void carryCutsThroughWalls();
    std::vector<int> pointsOn(const Line& line, int level, int otherLevel) const;

    std::vector<PlanPoint> m_points;
    std::unordered_multimap<qint64, int> m_cells;
    std::vector<int> m_columnPoints;
    std::vector<Line> m_lines; ///< beams, then walls
    int m_beamCount = 0;
};

} // namespace kokoh
