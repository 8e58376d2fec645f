#include "model/file/fields.h"
#include "model/text.h"

// The keys of members, their loads and their supports.
namespace kokoh {

static QStringList namesOf(InfillModel) {
    return {"weight", "beta", "fema356"};
}
static QStringList namesOf(SupportKind) {
    return {"fixed", "pinned", "spring"};
}

static QStringList namesOf(BayRule) {
    return {"allowed", "forbidden", "required"};
}
static QStringList namesOf(LayoutSymmetry) {
    return {"none", "mirror-x", "mirror-y", "mirror-both", "half-turn"};
}

static void describe(Fields& fields, EndRelease& release) {
    fields.optional("major", release.major);
    fields.optional("minor", release.minor);
    fields.optional("torsion", release.torsion);
}

static void describe(Fields& fields, Releases& releases) {
    fields.optional("start", releases.start);
    fields.optional("end", releases.end);
}

static void describe(Fields& fields, LoadLayer& layer) {
    fields.required("name", layer.name);
    fields.required("load", layer.load);
}

/// A drop is metres, or "storey" for the floor below.
static Json dropJson(Drop drop) {
    return drop == wholeStorey ? Json(QStringLiteral("storey")) : Json(drop);
}

static Drop dropFrom(const Fields& fields, const char* key, const Json& json) {
    const auto* word = json.get<QString>();
    return word && *word == "storey" ? wholeStorey : fields.numberOf(json, key);
}

static void describeDrop(Fields& fields, const char* key, Drop& drop, Drop fallback = 0) {
    if (!fields.reading() && drop != fallback)
        fields.put(key, dropJson(drop));
    else if (const Json* found = fields.reading() ? fields.take(key) : nullptr)
        drop = dropFrom(fields, key, *found);
}

static void describeDrops(Fields& fields, const char* key, std::vector<Drop>& drops) {
    if (!fields.reading() && !drops.empty()) {
        Json::Array items;
        std::ranges::transform(drops, std::back_inserter(items), dropJson);
        fields.put(key, items);
    } else if (const Json* found = fields.reading() ? fields.take(key) : nullptr) {
        for (const Json& item : fields.itemsOf(*found, key))
            drops.push_back(dropFrom(fields, key, item));
    }
}

static void describeRise(Fields& fields, Rise& rise) {
    describeDrop(fields, "foot_drop", rise.footDrop, wholeStorey);
    describeDrop(fields, "top_drop", rise.topDrop);
}

static void describeEnds(Fields& fields, EndDetails& ends) {
    fields.optional("rigid_zone", ends.rigidZone);
    fields.optional("start_face", ends.startFace);
    fields.optional("end_face", ends.endFace);
    fields.optional("offset", ends.offset);
}

static void describe(Fields& fields, PartLoad& load) {
    fields.required("from", load.from);
    fields.required("to", load.to);
    fields.required("at_from", load.atFrom);
    fields.required("at_to", load.atTo);
    fields.optional("live", load.live);
    fields.optional("mass_share", load.massShare);
}

template <class Member>
static void describeLine(Fields& fields, Member& member) {
    fields.always("id", member.id);
    fields.required("from", member.from);
    fields.required("to", member.to);
    fields.required("storeys", member.storeys);
    fields.required("section", member.section);
}

template <class Member>
static void describeArea(Fields& fields, Member& member) {
    fields.always("id", member.id);
    fields.required("outline", member.outline);
    fields.required("storeys", member.storeys);
}

static void describe(Fields& fields, Column& column) {
    fields.always("id", column.id);
    fields.required("at", column.at);
    fields.required("storeys", column.storeys);
    fields.required("section", column.section);
    fields.optional("angle", column.angle);
    fields.optional("releases", column.releases);
    describeRise(fields, column.rise);
    describeEnds(fields, column.ends);
    fields.optional("modifiers", column.modifiers);
}

static void describe(Fields& fields, Beam& beam) {
    describeLine(fields, beam);
    fields.optional("dead", beam.dead);
    fields.optional("live", beam.live);
    fields.optional("layers", beam.layers);
    fields.optional("releases", beam.releases);
    describeDrop(fields, "from_drop", beam.fromDrop);
    describeDrop(fields, "to_drop", beam.toDrop);
    describeEnds(fields, beam.ends);
    fields.optional("modifiers", beam.modifiers);
    fields.optional("part_loads", beam.partLoads);
    fields.optional("seismic_only", beam.seismicOnly);
}

static void describe(Fields& fields, WallOpening& opening) {
    fields.required("offset", opening.offset);
    fields.required("width", opening.width);
    fields.required("height", opening.height);
    fields.optional("sill", opening.sill);
}

static void describe(Fields& fields, Wall& wall) {
    describeLine(fields, wall);
    fields.optional("openings", wall.openings);
    describeRise(fields, wall.rise);
    fields.optional("modifiers", wall.modifiers);
}

static void describe(Fields& fields, Infill& infill) {
    describeLine(fields, infill);
    fields.always("model", infill.model);
}

static void describe(Fields& fields, Slab& slab) {
    describeArea(fields, slab);
    fields.required("section", slab.section);
    fields.always("dead", slab.dead);
    fields.always("live", slab.live);
    fields.optional("layers", slab.layers);
    fields.optional("use", slab.use);
    fields.optional("roof", slab.roof);
    fields.optional("span_angle", slab.spanAngle);
    describeDrops(fields, "drops", slab.drops);
    fields.optional("diaphragm", slab.diaphragm);
    fields.optional("modifiers", slab.modifiers);
    fields.optional("seismic_only", slab.seismicOnly);
}

static void describe(Fields& fields, SlabOpening& opening) {
    describeArea(fields, opening);
}

static void describe(Fields& fields, PointLoad& load) {
    fields.always("id", load.id);
    fields.required("at", load.at);
    fields.required("storeys", load.storeys);
    fields.optional("dead", load.dead);
    fields.optional("live", load.live);
    describeDrop(fields, "drop", load.drop);
    fields.optional("seismic_only", load.seismicOnly);
}

static void describe(Fields& fields, Support& support) {
    fields.required("at", support.at);
    auto storey = support.storey ? std::optional(StoreyRange{*support.storey, *support.storey}) : std::nullopt;
    fields.optional("storey", storey);
    if (storey && storey->first != storey->last)
        fields.refuse("storey", Text::tr("Name one storey."));
    support.storey = storey ? std::optional(storey->first) : std::nullopt;
    describeDrop(fields, "drop", support.drop);
    fields.required("type", support.kind);
    constexpr std::array keys{"kx", "ky", "kz", "krx", "kry", "krz"};
    for (std::size_t i = 0; i < keys.size(); ++i)
        fields.optional(keys[i], support.springs[i]);
}

static void describe(Fields& fields, Variant& variant) {
    fields.optional("walls", variant.walls);
    fields.optional("infills", variant.infills);
    fields.optional("system_x", variant.systemX);
    fields.optional("system_y", variant.systemY);
}

static void describe(Fields& fields, PaintedBay& bay) {
    fields.required("from", bay.from);
    fields.required("to", bay.to);
    fields.required("rule", bay.rule);
}

static void describe(Fields& fields, WallSearch& search) {
    fields.optional("thicknesses", search.thicknesses);
    fields.optional("walls", search.wallCount);
    fields.optional("length", search.lengthBudget);
    fields.optional("symmetry", search.symmetry);
    fields.optional("bays", search.bays);
}

void describeVariants(Fields& fields, Building& building) {
    fields.optional("variant", building.variantName);
    if (fields.reading() || !building.otherVariants.empty())
        fields.named("other_variants", building.otherVariants);
    fields.optional("wall_search", building.wallSearch);
}

void describeMembers(Fields& fields, Building& building) {
    fields.optional("columns", building.columns);
    fields.optional("beams", building.beams);
    fields.optional("walls", building.walls);
    fields.optional("infills", building.infills);
    fields.optional("slabs", building.slabs);
    fields.optional("slab_openings", building.slabOpenings);
    fields.optional("point_loads", building.pointLoads);
    fields.optional("supports", building.supports);
}

} // namespace kokoh
