#include "model/etabs/e2k_shapes.h"

#include "model/geometry.h"
#include "model/text.h"

#include <algorithm>
#include <map>

namespace kokoh {

/// Sums over the parts of a plane figure, with x along the width and y along the depth.
struct FigureSums {
    GrossSection sum;
    Point moment;
    Box box;

    void add(const GrossSection& part, Point centre = {}, Radians turn = 0, double ratio = 1) {
        const double along = square(std::cos(turn));
        sum.area += ratio * part.area;
        sum.shearArea += ratio * std::lerp(part.shearAreaAcross, part.shearArea, along);
        sum.shearAreaAcross += ratio * std::lerp(part.shearArea, part.shearAreaAcross, along);
        sum.inertiaY += ratio * (std::lerp(part.inertiaZ, part.inertiaY, along) + part.area * square(centre.y));
        sum.inertiaZ += ratio * (std::lerp(part.inertiaY, part.inertiaZ, along) + part.area * square(centre.x));
        sum.torsionConstant += ratio * part.torsionConstant;
        moment = moment + centre * (ratio * part.area);
        for (const Point corner : {Point{1, 1}, Point{1, -1}, Point{-1, 1}, Point{-1, -1}})
            box.include(centre + rotated({corner.x * part.width / 2, corner.y * part.depth / 2}, turn));
    }

    GrossSection whole() const {
        GrossSection gross = sum;
        gross.width = box.size().x;
        gross.depth = box.size().y;
        gross.inertiaY -= square(moment.y) / sum.area;
        gross.inertiaZ -= square(moment.x) / sum.area;
        return gross;
    }
};

namespace {

/// Two angles or channels, back to back.
E2kShape pairedShape(E2kShape one, Metres gap) {
    one.width = (one.width - gap) / 2;
    const GrossSection gross = one.gross();
    const SquareMetres back = one.depth * one.profile.web;
    const Metres centroid =
        (back * one.profile.web + (gross.area - back) * (one.width + one.profile.web)) / 2 / gross.area;
    FigureSums sums;
    sums.add(gross, {gap / 2 + centroid, 0});
    sums.add(gross, {-gap / 2 - centroid, 0});
    GrossSection pair = sums.whole();
    pair.width = 2 * one.width + gap;
    return generalShape(pair);
}

E2kShape unequalFlanges(const E2kShape& top, Metres bottomWidth, Metres bottom) {
    const Metres flange = top.profile.flange;
    FigureSums sums;
    sums.add(rectangleSection(top.width, flange), {0, top.depth - flange / 2});
    sums.add(rectangleSection(top.profile.web, top.depth - flange - bottom), {0, (top.depth - flange + bottom) / 2});
    sums.add(rectangleSection(bottomWidth, bottom), {0, bottom / 2});
    GrossSection gross = sums.whole();
    gross.shearArea = top.depth * top.profile.web;
    gross.shearAreaAcross = (top.width * flange + bottomWidth * bottom) * 5 / 6;
    return generalShape(gross);
}

/// The shapes that frame sections and the Section Designer give by D, B, TF and TW.
std::optional<E2kShape> dimensionedShape(const E2kRecord& record, const QString& type) {
    using enum ProfileShape;
    if (!record.has("D"))
        return std::nullopt;
    const Metres depth = record.positive("D");
    if (type.contains(u"PIPE"))
        return E2kShape{{Pipe, 0, std::min(depth / 2, record.positive(record.has("T") ? "T" : "TW"))}, depth, depth};
    if (type.contains(u"CIRC") || type.endsWith(u"ROD"))
        return E2kShape{{Round}, depth, depth};
    if (!record.has("B"))
        return std::nullopt;
    const Metres width = record.positive("B");
    if (!record.has("TF") || !record.has("TW")) {
        const bool solid = type.contains(u"RECT") || type.endsWith(u"PLATE");
        return solid ? std::optional(E2kShape{{Rectangle}, width, depth}) : std::nullopt;
    }
    const Metres flange = record.positive("TF");
    const Metres web = (record.positive("TW") + record.number("TWB", e2k::length).value_or(record.positive("TW"))) / 2;
    const auto plated = [&](ProfileShape shape) { return E2kShape{{shape, flange, web}, width, depth}; };
    if (type.contains(u"TUBE") || (type.contains(u"BOX") && web < width))
        return plated(ProfileShape::Box);
    if (type.contains(u"CHANNEL") || type.contains(u"ANGLE") || type == u"CONCRETEL" || type == u"CONCL") {
        const E2kShape one = plated(type.contains(u"CHANNEL") ? Channel : Angle);
        return type.contains(u"DOUBLE") ? pairedShape(one, record.number("DIS", e2k::length).value_or(0)) : one;
    }
    if (type.endsWith(u"TEE"))
        return plated(Tee);
    if (type.endsWith(u"CROSS")) {
        FigureSums sums;
        sums.add(rectangleSection(web, depth));
        for (const double side : {-1.0, 1.0})
            sums.add(rectangleSection((width - web) / 2, flange), {side * (width + web) / 4, 0});
        return generalShape(sums.whole());
    }
    if (!type.contains(u"FLANGE") && !type.contains(u"ISECTION") && type != u"STEELI")
        return std::nullopt;
    const Metres bottomWidth = record.number("BB", e2k::length).value_or(width);
    const Metres bottom = record.number("TFB", e2k::length).value_or(flange);
    if (bottomWidth != width || bottom != flange)
        return unequalFlanges(plated(I), bottomWidth, bottom);
    return rolledShape(depth, width, web, flange, record.number("R", e2k::length).value_or(0));
}

E2kShape givenShape(const E2kRecord& section) {
    const SquareMetres area = section.positive("AREA", e2k::area);
    const auto given = [&](const char* key, E2kDimension unit) { return section.number(key, unit).value_or(0); };
    const auto size = [&](const char* key) {
        return given(key, e2k::length) > 0 ? given(key, e2k::length) : std::sqrt(area);
    };
    const auto inertia = [&](const char* key) { return std::max(given(key, e2k::inertia), 1e-15); };
    return generalShape({size("B"), size("D"), area, given("AS2", e2k::area), inertia("I33"), inertia("I22"),
                         given("TORSION", e2k::inertia), given("AS3", e2k::area)});
}

/// The torsion constant is Saint-Venant's estimate for a solid figure.
GrossSection polygonSection(const Polygon& corners) {
    const AreaProperties whole = areaProperties(corners);
    double inertia = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point a = corners[i] - whole.centroid;
        const Point b = corners[(i + 1) % corners.size()] - whole.centroid;
        inertia += cross(a, b) * (a.y * a.y + a.y * b.y + b.y * b.y) / 12;
    }
    const Point size = bounds(corners).size();
    return {size.x,
            size.y,
            whole.area,
            whole.area * 5 / 6,
            std::abs(inertia),
            whole.polarMoment - std::abs(inertia),
            square(square(whole.area)) / (40 * whole.polarMoment),
            whole.area * 5 / 6};
}

bool isSoundShape(const E2kShape& shape) {
    const GrossSection gross = shape.gross();
    return std::ranges::all_of(std::array{gross.depth, gross.width, gross.area, gross.inertiaY, gross.inertiaZ},
                               [](double value) { return value > 0 && value < 1e12; }) &&
           std::isfinite(shape.weightFactor + gross.shearArea + gross.shearAreaAcross + gross.torsionConstant);
}

} // namespace

/// Parts of several materials, transformed to one.
class E2kShapes::Mixture {
public:
    explicit Mixture(const E2kRecord& base) : m_base(base) {}

    /// A sign of -1 takes the part away.
    void add(const GrossSection& part, const E2kRecord& material, double sign = 1, Point centre = {},
             Radians turn = 0) {
        m_sums.add(part, centre, turn, sign * e2kModulus(material) / e2kModulus(m_base));
        m_weight += sign * part.area * e2kUnitWeight(material);
    }

    E2kShape shape() const {
        E2kShape shape = generalShape(m_sums.whole());
        shape.weightFactor = e2kUnitWeight(m_base) > 0 ? m_weight / (m_sums.sum.area * e2kUnitWeight(m_base)) : 1;
        return shape;
    }

private:
    const E2kRecord& m_base;
    FigureSums m_sums;
    KilonewtonsPerMetre m_weight = 0;
};

E2kShape generalShape(const GrossSection& gross) {
    E2kShape shape{{ProfileShape::General, 0, 0, gross}, gross.width, gross.depth};
    shape.profile.given.width = 0;
    shape.profile.given.depth = 0;
    return shape;
}

E2kShape rolledShape(Metres depth, Metres width, Metres web, Metres flange, Metres radius) {
    const E2kShape plates{{ProfileShape::I, flange, web}, width, depth};
    if (radius <= 0)
        return plates;
    // The four fillets, whose centroids lie 0.2234 r from the web and the flange.
    const SquareMetres fillets = (4 - pi) * square(radius);
    GrossSection gross = plates.gross();
    gross.area += fillets;
    gross.inertiaY += fillets * square(depth / 2 - flange - 0.2234 * radius);
    gross.inertiaZ += fillets * square(web / 2 + 0.2234 * radius);
    return generalShape(gross);
}

Kilopascals e2kModulus(const E2kRecord& material) {
    return material.positive(material.has("E1") ? "E1" : "E", e2k::perArea);
}

KilonewtonsPerCubicMetre e2kUnitWeight(const E2kRecord& material) {
    if (const auto weight = material.number(material.has("W") ? "W" : "WEIGHTPERVOLUME", e2k::perVolume))
        return *weight;
    return material.number("MASSPERVOLUME", {1, -4}).value_or(0) * e2k::gravity;
}

E2kShapes::E2kShapes(const E2kText& text, ImportSummary& summary) : m_text(text), m_summary(summary) {
    for (const auto& [keyword, lines] : {std::pair{"SDSECTION", &m_designed}, std::pair{"AUTOSECTION", &m_lists},
                                         std::pair{"NONPRISMATICSECTION", &m_tapered}}) {
        for (const E2kRecord& record : text.all(keyword))
            (*lines)[record.name()].push_back(&record);
    }
}

const E2kRecord& E2kShapes::materialOf(const E2kRecord& section, const char* key) const {
    return m_text.named("MATERIAL", section.text(key), section);
}

const E2kRecord& E2kShapes::standIn(const E2kRecord& section) {
    QStringList names;
    QString start;
    for (const E2kRecord* line : m_lists.value(section.name())) {
        for (int i = 1; i < line->wordCount(); ++i)
            names << line->word(i);
        start = line->has("STARTSECTION") ? line->text("STARTSECTION") : start;
    }
    for (const E2kRecord* line : m_tapered.value(section.name()))
        names << line->text("STARTSEC") << line->text("ENDSEC");
    if (names.empty())
        return section;
    const E2kRecord* chosen = m_text.find("FRAMESECTION", start);
    chosen = chosen ? chosen : &m_text.named("FRAMESECTION", names[names.size() / 2], section);
    m_summary.approximated("stand_in_sections",
                           Text::tr("Auto-select lists and tapered sections, taken as one of their sections"),
                           section.name() + " → " + chosen->name());
    return *chosen;
}

std::optional<E2kShape> E2kShapes::designed(const E2kRecord& section) {
    struct Part {
        const E2kRecord* head = nullptr;
        Polygon corners;
    };
    std::map<double, Part> parts;
    for (const E2kRecord* line : m_designed.value(section.name())) {
        if (line->has("SHAPETYPE"))
            parts[line->needed("SHAPE")].head = line;
        else if (line->has("POLYCORNER"))
            parts[line->needed("SHAPE")].corners.push_back(
                {line->needed("X", e2k::length), line->needed("Y", e2k::length)});
    }
    Mixture mixture(materialOf(section));
    for (const auto& [number, part] : parts) {
        const QString type = part.head ? part.head->code("SHAPETYPE") : QString();
        if (type.isEmpty() || type.contains(u"REBAR") || type.startsWith(u"REF"))
            continue;
        const E2kRecord& head = *part.head;
        const E2kRecord* own = m_text.find("MATERIAL", head.text("MATERIAL"));
        const E2kRecord& material = own ? *own : materialOf(section);
        const double sign = head.code("MATERIAL") == u"OPENING" ? -1 : 1;
        if (part.corners.size() >= 3) {
            mixture.add(polygonSection(part.corners), material, sign, areaProperties(part.corners).centroid);
        } else if (const auto shape = dimensionedShape(head, type)) {
            mixture.add(shape->gross(), material, sign,
                        {head.number("XC", e2k::length).value_or(0), head.number("YC", e2k::length).value_or(0)},
                        toRadians(head.number("ROT").value_or(0)));
        } else {
            return std::nullopt;
        }
    }
    m_summary.approximated("designed_sections",
                           Text::tr("Section Designer sections, as the sum of their solid shapes without bars"),
                           section.name());
    return mixture.shape();
}

std::optional<E2kShape> E2kShapes::single(const E2kRecord& section) {
    if (section.has("AREA"))
        return givenShape(section);
    if (const auto shape = dimensionedShape(section, section.code("SHAPE")))
        return shape;
    const auto known = catalogueShape(section.text("SHAPE"));
    if (known && known->estimated) {
        if (const auto shape = dimensionedShape(section, "STEELI"))
            return shape;
        m_summary.approximated("estimated_shapes",
                               Text::tr("Catalogue shapes with a stiffness estimated from their depth and weight; "
                                        "enter their true sizes"),
                               section.name());
    } else if (known) {
        m_summary.approximated("named_shapes", Text::tr("Catalogue shapes, sized from their names"), section.name());
    }
    return known ? std::optional(known->shape) : std::nullopt;
}

std::optional<E2kShape> E2kShapes::shapeOf(const E2kRecord& section) {
    auto shape = m_designed.contains(section.name()) ? designed(section) : single(section);
    if (shape && (section.has("FILLMATERIAL") || section.has("EMBEDDEDSECTION"))) {
        Mixture mixture(materialOf(section));
        if (section.has("FILLMATERIAL")) {
            const Profile& tube = shape->profile;
            mixture.add(shape->gross(), materialOf(section));
            mixture.add(tube.shape == ProfileShape::Pipe
                            ? roundSection(shape->depth - 2 * tube.web)
                            : rectangleSection(shape->width - 2 * tube.web, shape->depth - 2 * tube.flange),
                        materialOf(section, "FILLMATERIAL"));
        } else {
            const E2kRecord& embedded = m_text.named("FRAMESECTION", section.text("EMBEDDEDSECTION"), section);
            const auto steel = single(embedded);
            if (!steel)
                return std::nullopt;
            const E2kRecord& around =
                materialOf(section, section.has("ENCASEMENTMATERIAL") ? "ENCASEMENTMATERIAL" : "MATERIAL");
            mixture.add(shape->gross(), around);
            mixture.add(steel->gross(), around, -1);
            mixture.add(steel->gross(), materialOf(embedded));
        }
        shape = mixture.shape();
        m_summary.approximated("composite_sections",
                               Text::tr("Filled and encased sections, as one transformed material"), section.name());
    }
    return shape && isSoundShape(*shape) ? shape : std::nullopt;
}

} // namespace kokoh
