#include "model/etabs/e2k_objects.h"

#include "model/file/building_file.h"
#include "model/text.h"

#include <algorithm>

namespace kokoh {
namespace {

constexpr int mostE2kCorners = 2000;
constexpr int mostE2kLoads = 1000000;

class E2kObjectReader {
public:
    E2kObjectReader(const E2kText& text, const E2kPatterns& patterns, ImportSummary& summary)
        : m_text(text), m_patterns(patterns), m_summary(summary) {}

    E2kObjects read() {
        readStories();
        for (const E2kRecord& assign : m_text.all("POINTASSIGN"))
            jointOf(assign).assign = &assign;
        for (const E2kRecord& assign : m_text.all("LINEASSIGN"))
            placeLine(assign);
        for (const E2kRecord& assign : m_text.all("AREAASSIGN"))
            placeArea(assign);
        for (const E2kRecord& load : m_text.all("POINTLOAD"))
            readPointLoad(load);
        for (const E2kRecord& load : m_text.all("LINELOAD"))
            readLineLoad(load);
        for (const E2kRecord& part : m_text.all("SHELLUNIFORMLOADSET"))
            m_loadSets[part.name()].push_back(&part);
        for (const E2kRecord& load : m_text.all("AREALOAD"))
            readAreaLoad(load);
        readAddedMass(m_objects.joints, {"MASSUXUY", "MASSUX"}, e2k::perLength);
        readAddedMass(m_objects.lines, {"LINEMASS"}, e2k::perArea);
        readAddedMass(m_objects.areas, {"AREAMASS"}, e2k::perVolume);
        return std::move(m_objects);
    }

private:
    struct Story {
        Metres elevation = 0;
        int below = 0; ///< how many stories of its tower are under it; they follow it in the list
    };

    /// Each tower lists its stories from the top, and ends with the elevation of its base.
    void readStories() {
        const auto& records = m_text.all("STORY");
        if (records.size() < 2)
            m_text.fail(1, Text::tr("The file has no storeys. Export the whole model from ETABS."));
        if (std::ssize(records) > mostStoreys)
            records[mostStoreys].fail(Text::tr("There are more than %1 levels, which is the limit.").arg(mostStoreys));
        m_stories.resize(records.size());
        for (int i = static_cast<int>(records.size()) - 1; i >= 0; --i) {
            const E2kRecord& record = records[i];
            if (i + 1 == std::ssize(records) || (record.has("ELEV") && !record.has("HEIGHT")))
                m_stories[i] = {record.needed("ELEV", e2k::length), 0};
            else
                m_stories[i] = {m_stories[i + 1].elevation + record.positive("HEIGHT"), m_stories[i + 1].below + 1};
            m_storyIndex.insert(record.name().toUpper(), m_storyIndex.value(record.name().toUpper(), i));
            m_storyIndex.insert(record.name(), i);
            const Metres elevation = tidyLength(m_stories[i].elevation);
            if (std::ranges::none_of(m_objects.levels, [&](const E2kLevel& level) {
                    return std::abs(level.elevation - elevation) <= mergeTolerance;
                }))
                m_objects.levels.push_back({record.name(), elevation});
        }
        std::ranges::sort(m_objects.levels, {}, &E2kLevel::elevation);
    }

    int storyOf(const E2kRecord& record) const {
        const QString name = record.word(1);
        const auto found = m_storyIndex.constFind(name);
        const int story = found != m_storyIndex.cend() ? *found : m_storyIndex.value(name.toUpper(), -1);
        if (story < 0)
            record.failUndefined(name);
        return story;
    }

    /// A point's third number is its distance below the level.
    Vector3 pointAt(const QString& label, int story, double storiesDown, const E2kRecord& user) const {
        const E2kRecord& point = m_text.named("POINT", label, user);
        if (storiesDown < 0 || storiesDown > m_stories[story].below)
            user.fail(Text::tr("%1 reaches below the base. Delete it in ETABS and export again.").arg(user.name()));
        const Metres drop = point.wordCount() > 3 ? point.wordNumber(3, e2k::length) : 0;
        const Vector3 at{tidyLength(point.wordNumber(1, e2k::length)), tidyLength(point.wordNumber(2, e2k::length)),
                         tidyLength(m_stories[story + static_cast<int>(storiesDown)].elevation - drop)};
        if (norm(at) > 1e8)
            point.fail(Text::tr("The point is too far from the origin. Check the file's units."));
        return at;
    }

    QString keyOf(const E2kRecord& record) const { return record.name() + '\n' + QString::number(storyOf(record)); }

    E2kObject& add(std::vector<E2kObject>& list, QHash<QString, int>& index, const E2kRecord& record) {
        if (m_objects.joints.size() + m_objects.lines.size() + m_objects.areas.size() >= mostE2kObjects)
            record.fail(Text::tr("There are more than %1 objects, which is the limit.").arg(mostE2kObjects));
        index.insert(keyOf(record), static_cast<int>(list.size()));
        list.push_back({record.name(), record.name() + '@' + record.word(1), nullptr, {}, {}});
        return list.back();
    }

    E2kObject& jointOf(const E2kRecord& record) {
        if (const int known = m_jointIndex.value(keyOf(record), -1); known >= 0)
            return m_objects.joints[known];
        E2kObject& joint = add(m_objects.joints, m_jointIndex, record);
        joint.points = {pointAt(record.name(), storyOf(record), 0, record)};
        return joint;
    }

    void placeLine(const E2kRecord& assign) {
        const E2kRecord& line = m_text.named("LINE", assign.name(), assign);
        const int story = storyOf(assign);
        E2kObject& object = add(m_objects.lines, m_lineIndex, assign);
        object.assign = &assign;
        object.points = {pointAt(line.word(2), story, line.wordCount() > 4 ? line.wordNumber(4) : 0, line),
                         pointAt(line.word(3), story, 0, line)};
    }

    void placeArea(const E2kRecord& assign) {
        const E2kRecord& area = m_text.named("AREA", assign.name(), assign);
        const int story = storyOf(assign);
        const double given = area.wordNumber(2);
        m_corners += std::max(given, 0.0);
        if (given < 3 || given > mostE2kCorners || m_corners > 10.0 * mostE2kObjects)
            area.fail(Text::tr("An area must have from 3 to %1 corners.").arg(mostE2kCorners));
        const int count = static_cast<int>(given);
        E2kObject& object = add(m_objects.areas, m_areaIndex, assign);
        object.assign = &assign;
        for (int i = 0; i < count; ++i) {
            const int offset = 3 + count + i;
            object.points.push_back(
                pointAt(area.word(3 + i), story, offset < area.wordCount() ? area.wordNumber(offset) : 0, area));
        }
    }

    /// Nothing if the pattern is no part of the weight or the mass.
    std::optional<int> patternOf(const E2kRecord& load, const char* key = "LC") {
        const int index = m_patterns.indexOf(load.text(key), load);
        if (++m_loadCount > mostE2kLoads)
            load.fail(Text::tr("There are more than %1 loads, which is the limit.").arg(mostE2kLoads));
        if (m_patterns.list[index].weighs())
            return index;
        m_summary.leftOut("other_loads", Text::tr("Loads of patterns that are not dead, live or part of the mass"),
                          m_patterns.list[index].name);
        return std::nullopt;
    }

    void leaveOut(const E2kRecord& load, const QString& what) {
        m_summary.leftOut("sideways_loads",
                          Text::tr("Sideways forces, moments, temperatures and uneven pressures in gravity patterns"),
                          QStringLiteral("%1@%2 %3").arg(load.name(), load.word(1), what));
    }

    E2kObject* loaded(std::vector<E2kObject>& list, const QHash<QString, int>& index, const E2kRecord& load) {
        if (const int known = index.value(keyOf(load), -1); known >= 0)
            return &list[known];
        m_summary.leftOut("stray_loads", Text::tr("Loads on objects that the file does not place"),
                          load.name() + '@' + load.word(1));
        return nullptr;
    }

    /// What turns a load in that direction into a downward one on the true length or area; nothing if it is not
    /// vertical. `upright` is the local axis that points up in a level object.
    static std::optional<double> downwards(const E2kRecord& load, double planShare, QChar upright, bool level) {
        const QString direction = load.code("DIR");
        const double share = direction.endsWith(u"PROJ") ? planShare : 1;
        if (direction.startsWith(u"GRAV") || direction.isEmpty())
            return share;
        if (direction.startsWith('Z') || (level && direction.endsWith(upright)))
            return -share;
        return std::nullopt;
    }

    void readPointLoad(const E2kRecord& load) {
        const auto pattern = patternOf(load);
        if (!pattern)
            return;
        if (load.code("TYPE") != u"FORCE")
            return leaveOut(load, load.text("TYPE"));
        for (const char* key : {"FX", "FY", "MX", "MY", "MZ"}) {
            if (load.number(key).value_or(0) != 0)
                leaveOut(load, QLatin1String(key));
        }
        if (const double force = -load.number("FZ", e2k::force).value_or(0); force != 0)
            jointOf(load).loads.push_back({*pattern, force, force});
    }

    void readLineLoad(const E2kRecord& load) {
        const auto pattern = patternOf(load);
        E2kObject* line = pattern ? loaded(m_objects.lines, m_lineIndex, load) : nullptr;
        if (!line)
            return;
        const Vector3 along = line->points[1] - line->points[0];
        const bool level = std::abs(along.z) <= mergeTolerance && line->assign->number("ANG").value_or(0) == 0;
        const auto factor = downwards(load, norm(along.plan()) / std::max(norm(along), 1e-9), '2', level);
        const auto share = [&](const char* key) { return std::clamp(load.needed(key), 0.0, 1.0); };
        const QString type = factor ? load.code("TYPE") : QString();
        if (type == u"UNIFF") {
            const double value = *factor * load.needed("FVAL", e2k::perLength);
            line->loads.push_back({*pattern, value, value});
        } else if (type == u"TRAPF") {
            if (share("RDEND") > share("RDSTART")) {
                line->loads.push_back({*pattern, *factor * load.needed("FSTART", e2k::perLength),
                                       *factor * load.needed("FEND", e2k::perLength), share("RDSTART"),
                                       share("RDEND")});
            }
        } else if (type == u"POINTF") {
            const double force = std::copysign(1, *factor) * load.needed("FVAL", e2k::force);
            line->loads.push_back({*pattern, force, force, share("RDIST"), share("RDIST")});
        } else {
            leaveOut(load, (load.text("TYPE") + ' ' + load.text("DIR")).trimmed());
        }
    }

    void readAreaLoad(const E2kRecord& load) {
        E2kObject* area = loaded(m_objects.areas, m_areaIndex, load);
        if (!area)
            return;
        if (load.code("TYPE") == u"UNIFLOADSET") {
            const auto set = m_loadSets.constFind(load.extra("TYPE"));
            if (set == m_loadSets.cend())
                load.failUndefined(load.extra("TYPE"));
            for (const E2kRecord* part : *set) {
                if (const auto pattern = part->has("LOADPAT") ? patternOf(*part, "LOADPAT") : std::nullopt) {
                    const double value = part->needed("VALUE", e2k::perArea);
                    area->loads.push_back({*pattern, value, value});
                }
            }
            return;
        }
        const auto pattern = patternOf(load);
        if (!pattern)
            return;
        const Vector3 normal = areaVector(area->points);
        const double planShare = std::abs(normal.z) / std::max(norm(normal), 1e-12);
        const auto factor = downwards(load, planShare, '3', planShare > 0.999);
        if (!factor || load.code("TYPE") != u"UNIFF")
            return leaveOut(load, (load.text("TYPE") + ' ' + load.text("DIR")).trimmed());
        const double value = *factor * load.needed("FVAL", e2k::perArea);
        area->loads.push_back({*pattern, value, value});
    }

    static void readAddedMass(std::vector<E2kObject>& objects, std::initializer_list<const char*> keys,
                              E2kDimension dimension) {
        for (E2kObject& object : objects) {
            for (const char* key : keys) {
                if (const auto mass = object.assign ? object.assign->number(key, dimension) : std::nullopt)
                    object.loads.push_back({E2kPatterns::addedMass, *mass * e2k::gravity, *mass * e2k::gravity});
            }
        }
    }

    const E2kText& m_text;
    const E2kPatterns& m_patterns;
    ImportSummary& m_summary;
    E2kObjects m_objects;
    std::vector<Story> m_stories;
    QHash<QString, int> m_storyIndex;
    QHash<QString, int> m_jointIndex;
    QHash<QString, int> m_lineIndex;
    QHash<QString, int> m_areaIndex;
    QHash<QString, std::vector<const E2kRecord*>> m_loadSets;
    double m_corners = 0;
    int m_loadCount = 0;
};

} // namespace

QString E2kObject::section() const {
    return assign->code("SECTION") == u"NONE" || assign->yes("OPENING") ? QString() : assign->text("SECTION");
}

bool E2kObject::isPanel() const {
    const Vector3 normal = areaVector(points);
    return std::abs(normal.z) < 0.05 * norm(normal);
}

E2kObjects readE2kObjects(const E2kText& text, const E2kPatterns& patterns, ImportSummary& summary) {
    return E2kObjectReader(text, patterns, summary).read();
}

Metres tidyLength(Metres value) {
    return std::round(value * 1e4) / 1e4 + 0.0;
}

Vector3 areaVector(const std::vector<Vector3>& corners) {
    Vector3 sum;
    for (std::size_t i = 2; i < corners.size(); ++i)
        sum = sum + cross(corners[i - 1] - corners[0], corners[i] - corners[0]) * 0.5;
    return sum;
}

} // namespace kokoh
