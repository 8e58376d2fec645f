#include "views/editors/section_drawing.h"

#include "model/edit/profiles.h"
#include "model/text.h"
#include "views/editors/section_words.h"
#include "views/theme/member_colour.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace kokoh {
namespace {

/// A closed hoop to its centre line, with any cross-ties inside it.
struct HoopDrawing {
    QRectF outline;
    Metres diameter = 0;
    int uprightLegs = 2;
    int levelLegs = 2;
};

/// In metres about the centre, y up.
struct CutDrawing {
    QSizeF size;
    bool circular = false;
    bool strip = false; ///< a piece of something longer, whose width is not a size
    std::vector<BarPosition> bars;
    std::vector<HoopDrawing> hoops;
    QString caption;
    SectionOutline profile; ///< drawn in place of the concrete, if it has one
};

QRectF centredRect(QSizeF size) {
    return {QPointF(-size.width() / 2, -size.height() / 2), size};
}

void addHoop(CutDrawing& cut, const QRectF& concrete, Metres cover, const std::optional<Bars>& ties, int upright,
             int level) {
    if (!ties)
        return;
    const Metres inset = cover + ties->diameter() / 2;
    cut.hoops.push_back({concrete.adjusted(inset, inset, -inset, -inset), ties->diameter(), upright, level});
}

QString barsCaption(std::initializer_list<std::optional<Bars>> groups) {
    QStringList words;
    for (const std::optional<Bars>& bars : groups) {
        if (bars)
            words.append(barsText(*bars));
    }
    return words.join(" · ");
}

QString withBarRatio(const CutDrawing& cut, const QString& caption) {
    SquareMetres steel = 0;
    for (const BarPosition& bar : cut.bars)
        steel += bar.area;
    const SquareMetres gross = cut.size.width() * cut.size.height() * (cut.circular ? pi / 4 : 1);
    return cut.bars.empty() ? Text::tr("No bars yet")
                            : caption + "\nρ = " + formatNumber(100 * steel / gross, 2) + " %";
}

std::vector<CutDrawing> cutsOf(const Section& section, const ColumnSection& column, Metres) {
    CutDrawing cut{{column.b, column.h}, column.circular, false, barLayout(section)};
    addHoop(cut, centredRect(cut.size), section.cover, column.ties, column.legs, column.legs);
    cut.caption = withBarRatio(cut, barsCaption({column.bars, column.ties}));
    return {cut};
}

std::vector<CutDrawing> cutsOf(const Section& section, const BeamSection& beam, Metres) {
    CutDrawing cut{{beam.b, beam.h}, false, false, barLayout(section)};
    addHoop(cut, centredRect(cut.size), section.cover, beam.ties, beam.legs, 2);
    if (!beam.midspanTop && !beam.midspanBottom) {
        cut.caption = withBarRatio(cut, barsCaption({beam.top, beam.bottom, beam.ties}));
        return {cut};
    }
    CutDrawing midspan = cut;
    midspan.bars = barLayout(section, BeamZone::Midspan);
    cut.caption = Text::tr("At supports") + '\n' + barsCaption({beam.top, beam.bottom});
    midspan.caption = Text::tr("At midspan") + '\n' +
                      barsCaption({beam.midspanTop ? beam.midspanTop : beam.top,
                                   beam.midspanBottom ? beam.midspanBottom : beam.bottom});
    return {cut, midspan};
}

std::vector<CutDrawing> cutsOf(const Section& section, const WallSection& wall, Metres length) {
    CutDrawing cut{{length, wall.thickness}, false, false, wallBarLayout(section, length)};
    for (BarPosition& bar : cut.bars)
        std::swap(bar.at.x, bar.at.y);
    if (wall.boundary) {
        const Metres zone = std::min(wall.boundary->length, length / 2);
        for (const Metres start : {-length / 2, length / 2 - zone})
            addHoop(cut, {start, -wall.thickness / 2, zone, wall.thickness}, section.cover, wall.boundary->ties,
                    wall.boundary->legs, 2);
    }
    cut.caption = withBarRatio(cut, barsCaption({wall.vertical, wall.horizontal}));
    return {cut};
}

template <class Plate>
std::vector<CutDrawing> cutsOf(const Section&, const Plate& plate, Metres) {
    return {{{1, plate.thickness}, false, true}};
}

std::vector<CutDrawing> profileCuts(const Section& section) {
    const Point size = frameSize(section);
    const ProfileShape shape = section.profile->shape;
    return {{.size = {size.x, size.y},
             .circular = shape == ProfileShape::Pipe || shape == ProfileShape::Round,
             .caption = shape == ProfileShape::General ? Text::tr("Drawn as a rectangle") : sectionSize(section),
             .profile = outlineOf(section, 64)}};
}

void paintProfile(QPainter& painter, const SectionOutline& profile) {
    QPainterPath path;
    for (const Polygon& outline : {profile.outer, profile.bore}) {
        QPolygonF corners;
        for (const Point corner : outline)
            corners << QPointF(corner.x, corner.y);
        path.addPolygon(corners);
        path.closeSubpath();
    }
    painter.setBrush(blend(profileColour(theme()), theme().panel, 0.35));
    painter.drawPath(path);
}

/// Cross-ties hold bars, so each goes to the bar that is nearest to its even place.
void paintCrossTies(QPainter& painter, const CutDrawing& cut, const HoopDrawing& hoop) {
    const QRectF& box = hoop.outline;
    const auto nearestBar = [&](Point wanted) {
        const auto nearest =
            std::ranges::min_element(cut.bars, {}, [&](const BarPosition& bar) { return distance(bar.at, wanted); });
        return nearest == cut.bars.end() ? wanted
                                         : nearest->at + Point{1, 1} * ((nearest->diameter + hoop.diameter) / 2);
    };
    for (int leg = 1; leg < hoop.uprightLegs - 1; ++leg) {
        const Metres x = nearestBar({box.left() + box.width() * leg / (hoop.uprightLegs - 1), box.bottom()}).x;
        painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()));
    }
    for (int leg = 1; leg < hoop.levelLegs - 1; ++leg) {
        const Metres y = nearestBar({box.right(), box.top() + box.height() * leg / (hoop.levelLegs - 1)}).y;
        painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y));
    }
}

void paintCut(QPainter& painter, const QRectF& area, const CutDrawing& cut) {
    const Theme& colours = theme();
    const double line = painter.fontMetrics().height();
    const QRectF stage = area.adjusted(line + 2, line + 2, -line / 2, -2 * line - 4);
    const double scale = std::min(stage.width() / cut.size.width(), stage.height() / std::max(cut.size.height(), 0.01));
    if (scale <= 0)
        return;
    painter.save();
    painter.translate(stage.center());
    painter.scale(scale, -scale);
    painter.setPen(QPen(colours.column, 1.2 / scale));
    painter.setBrush(colours.slab);
    if (!cut.profile.outer.empty())
        paintProfile(painter, cut.profile);
    else if (cut.circular)
        painter.drawEllipse(centredRect(cut.size));
    else
        painter.drawRect(centredRect(cut.size));
    painter.setBrush(Qt::NoBrush);
    for (const HoopDrawing& hoop : cut.hoops) {
        painter.setPen(QPen(colours.accent, std::max(hoop.diameter * 0.8, 1 / scale)));
        if (cut.circular) {
            painter.drawEllipse(hoop.outline);
        } else {
            painter.drawRoundedRect(hoop.outline, 1.5 * hoop.diameter, 1.5 * hoop.diameter);
            paintCrossTies(painter, cut, hoop);
        }
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.text);
    for (const BarPosition& bar : cut.bars) {
        const double radius = std::max(bar.diameter / 2, 1.2 / scale);
        painter.drawEllipse(QPointF(bar.at.x, bar.at.y), radius, radius);
    }
    painter.restore();

    const QRectF drawn = centredRect(cut.size * scale).translated(stage.center());
    const auto mm = [](Metres length) { return formatNumber(length * mmPerMetre) + " mm"; };
    const auto centredOn = [&](double x, double top, int lines) {
        return QRectF(x - area.width(), top, 2 * area.width(), lines * line);
    };
    painter.setPen(colours.text);
    painter.drawText(centredOn(drawn.center().x(), drawn.bottom() + 4, 2), Qt::AlignHCenter, cut.caption);
    painter.setPen(colours.mutedText);
    if (!cut.strip)
        painter.drawText(centredOn(drawn.center().x(), drawn.top() - line - 2, 1), Qt::AlignCenter,
                         (cut.circular ? "Ø" : "") + mm(cut.size.width()));
    if (!cut.circular) {
        painter.save();
        painter.translate(drawn.left() - line - 2, drawn.center().y());
        painter.rotate(-90);
        painter.drawText(centredOn(0, 0, 1), Qt::AlignCenter, mm(cut.size.height()));
        painter.restore();
    }
}

} // namespace

void paintSection(QPainter& painter, const QRectF& area, const Section& section, Metres wallLength) {
    painter.setRenderHint(QPainter::Antialiasing);
    const auto cuts =
        section.profile
            ? profileCuts(section)
            : std::visit([&](const auto& shape) { return cutsOf(section, shape, wallLength); }, section.shape);
    QRectF share(area.topLeft(), QSizeF(area.width() / static_cast<double>(cuts.size()), area.height()));
    for (const CutDrawing& cut : cuts) {
        paintCut(painter, share, cut);
        share.translate(share.width(), 0);
    }
}

} // namespace kokoh
