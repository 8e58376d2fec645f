#include "model/etabs/e2k_conversion.h"

#include "model/text.h"

#include <algorithm>

// Columns, beams, braces and null lines.
namespace kokoh {
namespace {

/// A stretch of a line that keeps within one storey, between two shares of its length.
struct LineStretch {
    double from = 0;
    double to = 1;
    int storey = 0;
};

Vector3 pointAlong(const E2kObject& line, double share) {
    return line.points[0] + (line.points[1] - line.points[0]) * share;
}

double intensityAt(const E2kLoad& load, double share) {
    return std::lerp(load.start, load.end, (share - load.from) / (load.to - load.from));
}

class LineConverter {
public:
    LineConverter(E2kConversion& conversion, const E2kObject& line)
        : m_conversion(conversion), m_summary(conversion.summary), m_line(line), m_assign(*line.assign),
          m_length(norm(line.points[1] - line.points[0])), m_angle(m_assign.number("ANG").value_or(0)),
          m_upright(coincide(line.points[0].plan(), line.points[1].plan())) {}

    void convert() {
        const QString name = m_line.section();
        if (name.isEmpty()) {
            if (m_assign.has("LINK"))
                m_summary.leftOut("links", Text::tr("Links, dampers and isolators"), m_line.place);
            m_assign.passAll();
            return spreadAsPointLoads();
        }
        if (m_length < 3 * mergeTolerance || stretches().front().storey < 0) {
            m_assign.passAll();
            return m_length < 3 * mergeTolerance ? m_conversion.noteTiny(m_line) : m_conversion.noteAtBase(m_line);
        }
        const double quarters = std::round(m_angle / 90);
        if (!m_upright && std::abs(m_angle - 90 * quarters) > 0.5) {
            m_summary.approximated("rolled_beams",
                                   Text::tr("Beams and braces turned about their axis, taken to the nearest 90°"),
                                   m_line.place);
        }
        const E2kRole role = m_upright                     ? E2kRole::Column
                             : std::fmod(quarters, 2) == 0 ? E2kRole::Beam
                                                           : E2kRole::BeamOnItsSide;
        m_section = m_conversion.sections.of(m_assign, name, role);
        m_modifiers = m_conversion.sections.modifiersOf(m_assign, m_section, role);
        readReleases();
        readEnds();
        if (m_upright)
            addColumns();
        else
            addBeams();
    }

private:
    std::vector<LineStretch> stretches() const {
        const Metres start = m_line.points[0].z;
        const Metres rise = m_line.points[1].z - start;
        const std::vector<Metres> cuts =
            m_conversion.cutAtFloors(std::min(start, start + rise), std::max(start, start + rise));
        if (cuts.size() == 2)
            return {{0, 1, m_conversion.storeyAt(cuts[1])}};
        std::vector<LineStretch> parts;
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            const double low = (cuts[i - 1] - start) / rise;
            const double high = (cuts[i] - start) / rise;
            parts.push_back({std::min(low, high), std::max(low, high), m_conversion.storeyAt(cuts[i])});
        }
        return parts;
    }

    void readReleases() {
        QStringList words = m_assign.text("RELEASE").toUpper().split(' ', Qt::SkipEmptyParts);
        if (words.removeAll("PINNED") > 0)
            words << "M2I"
                  << "M3I"
                  << "M2J"
                  << "M3J" << (words.contains("TJ") ? "TJ" : "TI");
        const auto take = [&](const QString& word) { return words.removeAll(word) > 0; };
        const auto endOf = [&](char end) {
            const bool about2 = take(QStringLiteral("M2") + end);
            const bool about3 = take(QStringLiteral("M3") + end);
            return EndRelease{m_section.turned ? about2 : about3, m_section.turned ? about3 : about2,
                              take(QStringLiteral("T") + end)};
        };
        m_releases = {endOf('I'), endOf('J')};
        m_releases.end.torsion = m_releases.end.torsion && !m_releases.start.torsion;
        if (words.removeAll("PI") + words.removeAll("PJ") > 0)
            m_modifiers.axial = 0;
        if (!words.empty())
            m_summary.leftOut("shear_releases", Text::tr("Shear releases"), m_line.place + ' ' + words.join(' '));
        if (m_releases != Releases())
            m_summary.read("releases", Text::tr("Members with releases"), m_line.place);
    }

    /// ETABS's local 2 and 3 before the member is turned by its angle.
    std::array<Vector3, 2> plainAxes() const {
        const Vector3 along = unit(m_line.points[1] - m_line.points[0]);
        const Vector3 second = m_upright ? Vector3{1, 0, 0} : unit(Vector3{0, 0, 1} - along * along.z);
        return {second, cross(along, second)};
    }

    /// Of the centroid from the joints, along the local 2 and 3 of the turned member.
    Point insertionOffset() {
        const int point = static_cast<int>(std::clamp(m_assign.number("CARDINALPT").value_or(10), 1.0, 10.0)) - 1;
        const int row = point / 3;
        const Point cardinal =
            point > 8 ? Point() : Point{(1 - row) * m_section.depth / 2, (point % 3 - 1) * m_section.width / 2};
        const auto given = [&](const char* x, const char* y, const char* z) {
            const auto length = [&](const char* key) { return m_assign.number(key, e2k::length).value_or(0); };
            return Vector3{length(x), length(y), length(z)};
        };
        const Vector3 start = given("OFFSETXI", "OFFSETYI", "OFFSETZI");
        const Vector3 end = given("OFFSETXJ", "OFFSETYJ", "OFFSETZJ");
        const Vector3 mean = (start + end) * 0.5;
        if (start != end)
            m_summary.approximated("uneven_offsets",
                                   Text::tr("Joint offsets that differ at the two ends, taken as their mean"),
                                   m_line.place);
        if (m_assign.code("OFFSETSYS") == u"LOCAL")
            return cardinal + Point{mean.y, mean.z};
        const auto axes = plainAxes();
        return cardinal + rotated({dot(mean, axes[0]), dot(mean, axes[1])}, -toRadians(m_angle));
    }

    void readEnds() {
        if (const double share = m_assign.number("RIGIDZONE").value_or(0);
            share != m_conversion.building.modelling.rigidZone)
            m_ends.rigidZone = share;
        m_ends.startFace = m_assign.number("LENGTHOFFI", e2k::length);
        m_ends.endFace = m_assign.number("LENGTHOFFJ", e2k::length);
        if (m_assign.code("SELFWEIGHTOPTION") == (m_upright ? u"CLEARLENGTH" : u"FULLLENGTH")) {
            m_summary.approximated(
                "weighed_length",
                Text::tr("Members weighed the usual way, not as assigned: beams between faces, columns in full"),
                m_line.place);
        }
        Point offset = insertionOffset();
        // Unless told otherwise, ETABS draws the offset and leaves the stiffness on the line of the joints.
        if (!m_assign.yes("TRANSFORMSTIFF") || norm(offset) < 1e-4)
            return;
        offset = m_upright ? offset : rotated(offset, toRadians(m_angle));
        offset = m_upright && m_section.turned ? offset : Point{-offset.y, offset.x};
        m_ends.offset = {tidyLength(offset.x), tidyLength(offset.y)};
        m_summary.read("offsets", Text::tr("Members offset from their joints"), m_line.place);
    }

    template <class Member>
    Member pieceOf(const LineStretch& stretch) {
        Member member;
        member.id = m_conversion.idFor(m_line, stretch.storey);
        member.storeys = {stretch.storey, stretch.storey};
        member.section = m_section.name;
        member.modifiers = m_modifiers;
        member.releases = m_releases;
        member.ends = m_ends;
        if (stretch.from > 0) {
            member.releases.start = {};
            member.ends.startFace.reset();
        }
        if (stretch.to < 1) {
            member.releases.end = {};
            member.ends.endFace.reset();
        }
        return member;
    }

    Drop dropAt(const LineStretch& stretch, double share) const {
        return m_conversion.dropIn(stretch.storey, pointAlong(m_line, share).z);
    }

    void addColumns() {
        const bool downwards = m_line.points[1].z < m_line.points[0].z;
        for (const LineStretch& stretch : stretches()) {
            auto column = pieceOf<Column>(stretch);
            column.at = m_line.points[1].plan();
            // A profile keeps its depth as h, which lies along Y where ETABS's lies along X.
            column.angle =
                tidyNumber(std::remainder((downwards ? -m_angle : m_angle) - (m_section.turned ? 0 : 90), 360));
            column.rise = {dropAt(stretch, stretch.from), dropAt(stretch, stretch.to)};
            if (downwards) {
                std::swap(column.rise.footDrop, column.rise.topDrop);
                std::swap(column.releases.start, column.releases.end);
                std::swap(column.ends.startFace, column.ends.endFace);
            }
            m_conversion.building.columns.push_back(std::move(column));
        }
        m_summary.read("columns", Text::tr("Columns"), m_line.label);
        spreadAsPointLoads();
    }

    void addBeams() {
        for (const LineStretch& stretch : stretches()) {
            auto beam = pieceOf<Beam>(stretch);
            const auto planAt = [&](double share) {
                const Vector3 point = pointAlong(m_line, share);
                return Point{tidyLength(point.x), tidyLength(point.y)};
            };
            beam.from = planAt(stretch.from);
            beam.to = planAt(stretch.to);
            beam.fromDrop = dropAt(stretch, stretch.from);
            beam.toDrop = dropAt(stretch, stretch.to);
            load(beam, stretch);
            m_conversion.building.beams.push_back(std::move(beam));
        }
        if (std::abs(m_line.points[1].z - m_line.points[0].z) > mergeTolerance)
            m_summary.read("braces", Text::tr("Braces and sloped members"), m_line.label);
        else
            m_summary.read("beams", Text::tr("Beams"), m_line.label);
        addForces();
    }

    void load(Beam& beam, const LineStretch& stretch) {
        std::vector<E2kLoad> even;
        const double whole = stretch.to - stretch.from;
        for (const E2kLoad& load : m_line.loads) {
            const double from = std::max(load.from, stretch.from);
            const double to = std::min(load.to, stretch.to);
            if (to - from < 1e-6)
                continue;
            const E2kPattern& pattern = m_conversion.patterns.list[load.pattern];
            const double start = intensityAt(load, from);
            const double end = intensityAt(load, to);
            if (pattern.kind == E2kLoadKind::Other || (to - from > whole - 1e-6 && start == end && start >= 0)) {
                even.push_back({load.pattern, (start + end) / 2 * (to - from) / whole});
                continue;
            }
            const bool usual = pattern.massFactor == m_conversion.usualMassFactor(pattern);
            beam.partLoads.push_back({tidyNumber((from - stretch.from) / whole),
                                      tidyNumber((to - stretch.from) / whole), tidyNumber(start), tidyNumber(end),
                                      pattern.kind != E2kLoadKind::Dead,
                                      usual ? std::nullopt : std::optional(pattern.massFactor)});
        }
        E2kGravity gravity = m_conversion.gravityOf(even, m_line);
        beam.dead = gravity.dead;
        beam.layers = std::move(gravity.layers);
        beam.live = gravity.live;
        beam.seismicOnly = gravity.seismicOnly;
    }

    void addForces() {
        std::map<double, std::vector<E2kLoad>> forces;
        for (const E2kLoad& load : m_line.loads) {
            if (load.from == load.to)
                forces[load.from].push_back(load);
        }
        for (const auto& [share, loads] : forces)
            m_conversion.addPointLoad(m_line, pointAlong(m_line, share), loads);
    }

    /// Where no beam can take a line load: about a metre apart, or at the middle of a column.
    void spreadAsPointLoads() {
        addForces();
        if (std::ranges::all_of(m_line.loads, [](const E2kLoad& load) { return load.from == load.to; }))
            return;
        const int count = m_upright ? 1 : static_cast<int>(std::clamp(std::round(m_length), 1.0, 40.0));
        for (int i = 0; i < count; ++i) {
            std::vector<E2kLoad> forces;
            for (const E2kLoad& load : m_line.loads) {
                const double from = std::max(load.from, static_cast<double>(i) / count);
                const double to = std::min(load.to, (i + 1.0) / count);
                if (to > from)
                    forces.push_back({load.pattern, intensityAt(load, (from + to) / 2) * (to - from) * m_length});
            }
            m_conversion.addPointLoad(m_line, pointAlong(m_line, (i + 0.5) / count), forces);
        }
        m_summary.approximated("loads_as_points",
                               Text::tr("Loads on null lines, columns and walls, taken as point loads"), m_line.place);
    }

    E2kConversion& m_conversion;
    ImportSummary& m_summary;
    const E2kObject& m_line;
    const E2kRecord& m_assign;
    Metres m_length;
    Degrees m_angle;
    bool m_upright;
    E2kSection m_section;
    Modifiers m_modifiers;
    Releases m_releases;
    EndDetails m_ends;
};

} // namespace

void convertLines(E2kConversion& conversion) {
    for (const E2kObject& line : conversion.objects.lines)
        LineConverter(conversion, line).convert();
    for (const E2kObject& joint : conversion.objects.joints)
        conversion.addPointLoad(joint, joint.points[0], joint.loads);
}

} // namespace kokoh
