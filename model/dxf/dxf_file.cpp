#include "model/dxf/dxf_file.h"

#include "model/dxf/dxf_shapes.h"
#include "model/file/text_file.h"
#include "model/problem.h"
#include "model/text.h"

#include <QFileInfo>

#include <algorithm>
#include <array>
#include <set>

namespace kokoh {
namespace {

/// In drawing units: national grid coordinates in millimetres stay well within it.
constexpr double furthestDxfCoordinate = 1e12;
/// What a block draws on this layer goes to the layer on which the block is inserted.
constexpr int inheritingLayer = 0;

struct LayerShape {
    DxfShape shape;
    int layer = 0;
    int line = 0;
};

struct BlockInsertion {
    QString block;
    int layer = 0;
    int line = 0;
    PlanMap map;
    std::array<int, 2> counts{1, 1}; ///< of an array's columns and rows
    std::array<Point, 2> steps;
};

struct DxfBlock {
    Point base;
    std::vector<LayerShape> shapes;
    std::vector<BlockInsertion> insertions;
    std::map<QString, int> leftOut;
    double points = -1; ///< with its blocks in place; negative until counted
};

[[noreturn]] void refuseDxfSize(int line) {
    throw InputError(Text::tr("By line %1 the drawing has more than %2 points, with its blocks in place. Save only "
                              "the structural plan as a DXF of its own.")
                         .arg(line)
                         .arg(mostDxfPoints));
}

class DxfReader {
public:
    DxfReader() { layerNamed("0", 0); }

    void take(const DxfRecord& record) {
        if (!record.is(u"VERTEX"))
            finishPolyline();
        if (record.is(u"SECTION")) {
            m_block = record.name(2).compare("ENTITIES", Qt::CaseInsensitive) == 0 ? &m_model : nullptr;
            readHeader(record);
        } else if (record.is(u"ENDSEC") || record.is(u"ENDBLK")) {
            m_block = nullptr;
        } else if (record.is(u"BLOCK")) {
            beginBlock(record);
        } else if (m_block) {
            readEntity(record);
        } else if (record.is(u"LAYER")) {
            const bool frozen = record.whole(70) & 1;
            if (frozen || record.whole(62) < 0)
                m_hidden.insert(record.name(2).toUpper());
        }
    }

    DxfPlan finish() {
        finishPolyline();
        countPoints(m_model, 0);
        place(m_model, {}, inheritingLayer);
        QList<UnderlayLayer>& layers = m_plan.drawing.layers;
        layers.removeIf(
            [](const UnderlayLayer& l) { return l.paths.empty() && l.circles.empty() && l.points.empty(); });
        if (layers.empty())
            throw InputError(Text::tr("The model space has no lines, circles or points. Draw the plan there, bind any "
                                      "external references, and save it as DXF again."));
        for (UnderlayLayer& layer : layers) {
            layer.visible = !m_hidden.contains(layer.name.toUpper());
            // The order in which a model file keeps them.
            std::ranges::stable_sort(layer.paths, {}, &UnderlayPath::closed);
        }
        std::ranges::sort(layers, {}, [](const UnderlayLayer& layer) { return layer.name.toUpper(); });
        return std::move(m_plan);
    }

private:
    void readHeader(const DxfRecord& section) {
        for (std::size_t i = 1; i < section.groups.size(); ++i) {
            if (section.groups[i - 1].text == u"$INSUNITS")
                m_plan.statedUnit = section.groups[i].text.toInt();
        }
    }

    int layerNamed(const QString& name, int line) {
        const auto [known, added] = m_layers.try_emplace(name.isEmpty() ? "0" : name.toUpper(), m_layers.size());
        if (added)
            m_plan.drawing.layers.push_back({name});
        if (m_layers.size() > mostDxfLayers)
            throw InputError(Text::tr("By line %1 the drawing uses more than %2 layers. Save only the structural plan "
                                      "as a DXF of its own.")
                                 .arg(line)
                                 .arg(mostDxfLayers));
        return known->second;
    }

    void beginBlock(const DxfRecord& record) {
        constexpr int externalFlag = 4;
        m_block = &m_blocks[record.name(2).toUpper()];
        m_block->base = {record.number(10), record.number(20)};
        if (record.whole(70) & externalFlag)
            m_block->leftOut["XREF"] = 1;
    }

    void readEntity(const DxfRecord& entity) {
        constexpr int splineFrameFlag = 16;
        if (entity.is(u"VERTEX")) {
            if (m_polyline && !(entity.whole(70) & splineFrameFlag))
                m_vertices.push_back({{entity.number(10), entity.number(20)}, entity.number(42)});
            return;
        }
        const bool onPaper = entity.whole(67) == 1;
        const bool invisible = entity.whole(60) == 1;
        if (onPaper || invisible || entity.is(u"SEQEND"))
            return;
        constexpr int meshFlags = 16 | 64;
        if (entity.is(u"INSERT")) {
            readInsertion(entity);
        } else if (entity.is(u"POLYLINE") && !(entity.whole(70) & meshFlags)) {
            m_polyline = entity;
        } else if (auto shapes = shapesOfEntity(entity)) {
            for (DxfShape& shape : *shapes)
                keep(std::move(shape), entity);
        } else {
            ++m_block->leftOut[entity.type.left(30).toString().toUpper()];
        }
    }

    void finishPolyline() {
        constexpr int spatialFlag = 8;
        if (!m_polyline)
            return;
        const int flags = m_polyline->whole(70);
        keep(mappedShape({bulgedPath(m_vertices, flags & 1)},
                         flags & spatialFlag ? PlanMap() : planeOfEntity(*m_polyline)),
             *m_polyline);
        m_polyline.reset();
        m_vertices.clear();
    }

    void keep(DxfShape shape, const DxfRecord& entity) {
        Polygon& points = shape.path.points;
        const bool line = points.size() > 1 || shape.path.closed;
        const auto same = [](Point a, Point b) { return distance(a, b) < 1e-7; };
        points.erase(std::unique(points.begin(), points.end(), same), points.end());
        if (points.size() > 3 && same(points.front(), points.back())) {
            points.pop_back();
            shape.path.closed = true;
        }
        if (points.size() < (line ? 2 : 1))
            return;
        shape.path.closed = shape.path.closed && points.size() > 2;
        m_pointsRead += points.size();
        if (m_pointsRead > mostDxfPoints)
            refuseDxfSize(entity.line);
        m_block->shapes.push_back({std::move(shape), layerNamed(entity.name(8), entity.line), entity.line});
    }

    void readInsertion(const DxfRecord& entity) {
        const Point along = rotated({1, 0}, toRadians(entity.number(50)));
        const PlanMap turned =
            planeOfEntity(entity) * PlanMap{along, perpendicular(along), {entity.number(10), entity.number(20)}};
        m_block->insertions.push_back({entity.name(2).toUpper(),
                                       layerNamed(entity.name(8), entity.line),
                                       entity.line,
                                       turned * PlanMap{{entity.number(41, 1), 0}, {0, entity.number(42, 1)}},
                                       {std::max(1, entity.whole(70)), std::max(1, entity.whole(71))},
                                       {turned.x * entity.number(44), turned.y * entity.number(45)}});
    }

    DxfBlock& blockOf(const BlockInsertion& insertion, int depth) {
        const auto found = m_blocks.find(insertion.block);
        if (found == m_blocks.end())
            throw InputError(Text::tr("Line %1 inserts the block \"%2\", which the file does not define. Save the "
                                      "whole drawing as DXF again.")
                                 .arg(QString::number(insertion.line), insertion.block.left(60)));
        if (depth >= deepestDxfBlocks)
            throw InputError(Text::tr("At line %1 a block holds itself, or blocks lie more than %2 deep in each other. "
                                      "Explode them, and save the drawing as DXF again.")
                                 .arg(insertion.line)
                                 .arg(deepestDxfBlocks));
        return found->second;
    }

    /// Counting comes before placing, since a few nested blocks can stand for billions of lines.
    double countPoints(DxfBlock& block, int depth) {
        if (block.points >= 0)
            return block.points;
        double points = static_cast<double>(block.leftOut.size());
        // A circle may be squeezed into a path.
        for (const LayerShape& drawn : block.shapes)
            points += drawn.shape.radius > 0 ? 8 : static_cast<double>(drawn.shape.path.points.size());
        for (const BlockInsertion& insertion : block.insertions) {
            points +=
                (1 + countPoints(blockOf(insertion, depth), depth + 1)) * insertion.counts[0] * insertion.counts[1];
            if (points > mostDxfPoints)
                refuseDxfSize(insertion.line);
        }
        return block.points = points;
    }

    void place(const DxfBlock& block, const PlanMap& map, int outerLayer, int depth = 0) {
        const auto layerOf = [&](int own) { return own == inheritingLayer ? outerLayer : own; };
        for (const LayerShape& drawn : block.shapes)
            draw(mappedShape(drawn.shape, map), m_plan.drawing.layers[layerOf(drawn.layer)], drawn.line);
        for (const auto& [type, count] : block.leftOut) {
            int& total = m_plan.leftOut[type];
            total = std::min(total + count, 1'000'000'000);
        }
        for (const BlockInsertion& insertion : block.insertions) {
            const DxfBlock& inner = blockOf(insertion, depth);
            for (int copy = 0; copy < insertion.counts[0] * insertion.counts[1]; ++copy) {
                const int row = copy / insertion.counts[0];
                PlanMap own = insertion.map;
                own.origin =
                    own(inner.base * -1) + insertion.steps[0] * (copy % insertion.counts[0]) + insertion.steps[1] * row;
                place(inner, map * own, layerOf(insertion.layer), depth + 1);
            }
        }
    }

    static void draw(DxfShape shape, UnderlayLayer& layer, int line) {
        const auto inReach = [&](Point point) { return norm(point) + shape.radius < furthestDxfCoordinate; };
        if (!std::ranges::all_of(shape.path.points, inReach))
            throw InputError(
                Text::tr("What line %1 draws lies impossibly far away. Delete it, and save the drawing as DXF again.")
                    .arg(line));
        if (shape.path.points.size() > 1)
            layer.paths.push_back(std::move(shape.path));
        else if (shape.radius > 0)
            layer.circles.push_back({shape.path.points.front(), shape.radius});
        else
            layer.points.push_back(shape.path.points.front());
    }

    DxfPlan m_plan;
    std::map<QString, int> m_layers; ///< names are the same in any case
    std::set<QString> m_hidden;
    std::map<QString, DxfBlock> m_blocks;
    DxfBlock m_model;
    DxfBlock* m_block = nullptr; ///< where entities go; null outside blocks and the model
    std::optional<DxfRecord> m_polyline;
    std::vector<BulgedVertex> m_vertices;
    std::size_t m_pointsRead = 0;
};

} // namespace

DxfPlan parseDxf(const QByteArray& bytes, const QString& source) {
    try {
        const QString text = decodeDxf(bytes);
        DxfReader reader;
        forEachDxfRecord(text, [&](const DxfRecord& record) { reader.take(record); });
        DxfPlan plan = reader.finish();
        plan.drawing.source = source;
        return plan;
    } catch (const InputError& error) {
        throw InputError(source + ": " + error.message());
    }
}

DxfPlan loadDxf(const QString& path) {
    return parseDxf(readFile(path, largestDxfMegabytes), QFileInfo(path).fileName());
}

bool namesDrawing(const QString& path) {
    return path.endsWith(".dxf", Qt::CaseInsensitive) || path.endsWith(".dwg", Qt::CaseInsensitive);
}

QString leftOutText(const DxfPlan& plan) {
    constexpr int mostTypesNamed = 8;
    QStringList parts;
    for (const auto& [type, count] : plan.leftOut)
        parts << QString::number(count) + ' ' + type;
    if (parts.size() > mostTypesNamed)
        parts = parts.first(mostTypesNamed) << "…";
    return parts.isEmpty() ? QString() : Text::tr("Not read: %1.").arg(parts.join(", "));
}

} // namespace kokoh
