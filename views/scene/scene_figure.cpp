#include "views/scene/scene_figure.h"

#include "views/scene/annotations.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <utility>

namespace kokoh {
namespace {

/// Corners are whole numbers of this many to a dot: a PDF spends ten more characters on each that is not.
constexpr double ticksPerDot = 20;

QPointF inTicks(QPointF dots) {
    return (dots * ticksPerDot).toPoint();
}

/// Whether leaving out the middle point changes nothing that can be seen on paper.
bool runsStraight(QPointF start, QPointF middle, QPointF end) {
    const QPointF chord = end - start;
    const QPointF arm = middle - start;
    return QPointF::dotProduct(arm, end - middle) >= 0 &&
           std::abs(chord.x() * arm.y() - chord.y() * arm.x()) < 0.2 * ticksPerDot * std::hypot(chord.x(), chord.y());
}

struct PaperFace {
    std::array<QPointF, 4> corners; ///< in ticks
    QColor colour;
    double nearness = 0;
    bool onTop = false; ///< level with its storey's floor

    /// A member comes in several lengths, so that it can bend. Most do so too little to need them.
    bool extendBy(const PaperFace& next) {
        if (corners[3] != next.corners[0] || corners[2] != next.corners[1] || colour != next.colour ||
            onTop != next.onTop || !runsStraight(corners[0], corners[3], next.corners[3]))
            return false;
        corners[2] = next.corners[2];
        corners[3] = next.corners[3];
        return true;
    }
};

/// With no depth buffer, parts are painted from the back: seen from above, that is storey by storey.
class VectorScene {
public:
    VectorScene(QPainter& painter, const Shot& shot) : m_painter(painter), m_shot(shot), m_scene(shot.scene()) {}

    void paint() {
        m_painter.save();
        m_painter.scale(1 / ticksPerDot, 1 / ticksPerDot);
        const int gridEnd = m_scene.parts.empty() ? static_cast<int>(m_scene.meshes(Layer::Hairline).points.size())
                                                  : m_scene.parts.front().first(Layer::Hairline);
        paintLines(Layer::Hairline, 0, gridEnd);
        const bool fromAbove = m_shot.camera.toEye().z > 0.05;
        std::vector<std::tuple<int, bool, double, int>> order;
        for (int index = 0; index < std::ssize(m_scene.parts); ++index) {
            const ScenePart& part = m_scene.parts[index];
            const int tier = part.kind == PartKind::Support ? -1 : fromAbove ? part.piece.storey : 0;
            order.emplace_back(tier, fromAbove && isFloor(part), levelNearness(part), index);
        }
        std::sort(order.begin(), order.end());
        std::vector<PaperFace> tops; // of this storey's members, which show through its slab
        for (size_t place = 0; place < order.size(); ++place) {
            const auto [tier, floor, nearness, index] = order[place];
            paintPart(m_scene.parts[index], tops);
            if (place + 1 < order.size() && std::get<0>(order[place + 1]) == tier)
                continue;
            for (size_t top = 0; floor && top < tops.size(); ++top)
                paintFace(tops[top]);
            tops.clear();
        }
        // In an elevation, the frame that has the diagram lies behind others that do not.
        for (const ScenePart& part : m_scene.parts) {
            if (part.kind == PartKind::Span && part.end(Layer::Hairline) > part.first(Layer::Hairline))
                paintLines(Layer::Stroke, part.first(Layer::Stroke), part.end(Layer::Stroke));
        }
        m_painter.restore();
    }

private:
    static bool isFloor(const ScenePart& part) {
        return part.piece.kind == MemberKind::Slab || part.piece.kind == MemberKind::SlabOpening;
    }

    /// Of its middle, leaving height aside. A beam comes after the wall or infill that it lies on.
    double levelNearness(const ScenePart& part) const {
        for (const Layer layer : {Layer::Solid, Layer::Stroke, Layer::Glass}) {
            Box box;
            for (int point = part.first(layer); point < part.end(layer); ++point)
                box.include(widened(m_scene.meshes(layer).points[point]).plan());
            if (!box.empty())
                return m_shot.camera.nearness(atHeight(box.centre(), 0)) + (part.piece.kind == MemberKind::Beam ? 0.02
                                                                            : part.piece.kind == MemberKind::Column
                                                                                ? 0.04
                                                                                : 0);
        }
        return 0;
    }

    PaperFace faceAt(Layer layer, int first) const {
        const std::vector<QRgb>& inks = m_scene.meshes(layer).colours;
        PaperFace face{.colour = blend(QColor::fromRgba(inks[first]), QColor::fromRgba(inks[first + 2]), 0.5),
                       .nearness = m_shot.camera.nearness(m_shot.point(layer, first) + m_shot.point(layer, first + 2))};
        for (int corner = 0; corner < 4; ++corner)
            face.corners[corner] = inTicks(m_shot.pixel(layer, first + corner));
        return face;
    }

    void paintFace(const PaperFace& face) {
        // The thin outline closes the seams that PDF readers leave between faces.
        m_painter.setPen(face.colour.alpha() == 255
                             ? QPen(face.colour, 0.15 * ticksPerDot, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin)
                             : QPen(Qt::NoPen));
        m_painter.setBrush(face.colour);
        m_painter.drawPolygon(face.corners.data(), 4);
    }

    /// Those of one colour go as one path, which keeps the file small.
    void paintLines(Layer layer, int first, int end, const std::function<bool(int)>& shows = {}) {
        const double thin = std::min(0.4, 0.04 * m_shot.camera.pixelsPerMetre());
        const double width = layer == Layer::Stroke ? 2.2 * thin : layer == Layer::Edge ? thin : 0.45;
        const std::vector<QRgb>& inks = m_scene.meshes(layer).colours;
        std::vector<QLineF> lines;
        for (; first < end; first += 2) {
            if (!shows || shows(first)) {
                const QLineF next(inTicks(m_shot.pixel(layer, first)), inTicks(m_shot.pixel(layer, first + 1)));
                const auto continued = std::ranges::find_if(lines, [&](const QLineF& line) {
                    return line.p2() == next.p1() && runsStraight(line.p1(), line.p2(), next.p2());
                });
                if (continued == lines.end())
                    lines.push_back(next);
                else
                    continued->setP2(next.p2());
            }
            if (lines.empty() || (first + 2 < end && inks[first + 2] == inks[first]))
                continue;
            QPainterPath path;
            for (const QLineF& line : std::exchange(lines, {})) {
                path.moveTo(line.p1());
                path.lineTo(line.p2());
            }
            m_painter.strokePath(path, QPen(QColor(inks[first]), width * ticksPerDot, Qt::SolidLine, Qt::RoundCap));
        }
    }

    void paintPart(const ScenePart& part, std::vector<PaperFace>& tops) {
        const std::vector<Float3>& corners = m_scene.meshes(Layer::Solid).points;
        const Metres floor = m_scene.building->elevation(part.piece.storey + 1) - 0.01;
        std::vector<int> seen;
        std::vector<PaperFace> faces;
        for (int first = part.first(Layer::Solid); first < part.end(Layer::Solid); first += 4) {
            if (!m_shot.facesEye(first))
                continue;
            seen.push_back(first);
            PaperFace next = faceAt(Layer::Solid, first);
            next.onTop = corners[first][2] > floor && corners[first + 2][2] > floor;
            if (std::ranges::none_of(faces, [&](PaperFace& face) { return face.extendBy(next); }))
                faces.push_back(next);
        }
        std::ranges::stable_sort(faces, {}, &PaperFace::nearness);
        for (const PaperFace& face : faces) {
            paintFace(face);
            if (face.onTop)
                tops.push_back(face);
        }
        // An edge shows if it borders a face that does.
        const std::vector<Float3>& ends = m_scene.meshes(Layer::Edge).points;
        paintLines(Layer::Edge, part.first(Layer::Edge), part.end(Layer::Edge), [&](int first) {
            const auto borders = [&](int face) {
                const auto from = corners.begin() + face;
                return std::count(from, from + 4, ends[first]) > 0 && std::count(from, from + 4, ends[first + 1]) > 0;
            };
            return m_shot.showsEdges() && std::ranges::any_of(seen, borders);
        });
        for (int first = part.first(Layer::Glass); first < part.end(Layer::Glass); first += 4)
            paintFace(faceAt(Layer::Glass, first));
        for (const Layer layer : {Layer::Hairline, Layer::Stroke})
            paintLines(layer, part.first(layer), part.end(layer));
    }

    QPainter& m_painter;
    const Shot& m_shot;
    const Scene& m_scene;
};

} // namespace

void paintSceneFigure(QPainter& painter, const QRectF& area, std::shared_ptr<const Building> building,
                      SharedOverlay overlay, StandardView view) {
    if (overlay && !overlay->title.isEmpty()) {
        auto untitled = std::make_shared<Overlay>(*overlay);
        untitled->title.clear();
        overlay = untitled;
    }
    const Pose pose = poseScene(
        std::make_shared<const Scene>(buildScene(std::move(building), overlay.get(), {}, paperTheme())), overlay);
    Camera camera;
    camera.look(view);
    camera.setViewSize(area.size());
    camera.fit(pose.scene->outline, areaForBuilding(pose, area.size(), painter.font()));
    const Shot shot{pose, camera};
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    painter.translate(area.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    VectorScene(painter, shot).paint();
    paintAnnotations(painter, shot, paperTheme());
    painter.restore();
}

} // namespace kokoh
