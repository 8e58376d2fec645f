#include "model/file/fields.h"
#include "model/text.h"

// The keys of the drawing under the plan.
namespace kokoh {

static void describe(Fields& fields, UnderlayCircle& circle) {
    fields.required("at", circle.centre);
    fields.required("radius", circle.radius);
    if (circle.radius < 0)
        fields.refuse("radius", Text::tr("It cannot be negative."));
}

/// Bare lists of points, so that a layer takes one line of the file however much it holds.
static void describePaths(Fields& fields, QList<UnderlayPath>& paths) {
    const QList<UnderlayPath> known = paths;
    for (const bool closed : {false, true}) {
        std::vector<Polygon> lists;
        for (const UnderlayPath& path : known) {
            if (path.closed == closed)
                lists.push_back(path.points);
        }
        const char* key = closed ? "outlines" : "lines";
        fields.optional(key, lists);
        if (!fields.reading())
            continue;
        for (Polygon& points : lists) {
            if (points.size() < 2)
                fields.refuse(key, Text::tr("Each needs at least two points."));
            paths.push_back({std::move(points), closed});
        }
    }
}

static void describe(Fields& fields, UnderlayLayer& layer) {
    fields.required("name", layer.name);
    fields.optional("visible", layer.visible, true);
    describePaths(fields, layer.paths);
    fields.optional("circles", layer.circles);
    fields.optional("points", layer.points);
}

static void describe(Fields& fields, Underlay& underlay) {
    fields.optional("source", underlay.source);
    fields.optional("visible", underlay.visible, true);
    fields.required("layers", underlay.layers);
}

void describeUnderlay(Fields& fields, Building& building) {
    fields.optional("underlay", building.underlay);
}

} // namespace kokoh
