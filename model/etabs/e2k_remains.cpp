#include "model/etabs/e2k_conversion.h"

#include "model/text.h"

#include <QRegularExpression>

// Whatever the conversion did not use, so that nothing is dropped in silence.
namespace kokoh {
namespace {

/// Drawing aids, labels, design settings, output, and definitions that act only through an assign.
bool isHarmlessRecord(const QString& keyword) {
    static const QRegularExpression harmless(
        "PREFERENCE|OVERWRITE|PLOT|TABLE|TITLE|^PUNCHING|^PERFORMANCECHECK|^NAMED|^(PIER|SPANDREL)|^AUTO.*MESH|"
        "^(CONCRETE|STEEL|COMPOSITE|COMPOSITECOLUMN|JOIST|SPECIALSEISMIC)DATA$|^REFERENCE|^DIM(ENSION)?LINE$|"
        "^(PROGRAM|PROJECTINFO|RLLF|GROUP|SECTIONCUT|ELEVATION|DYNAMICS|MODELHINGESINLINKS|WINDEXPOSURE|HINGE|GENDISPL|"
        "ANALYSISMODELINFO|LINKPROP|LINKPROPFORCEDISPL|PANELZONE|TENDONSECTION|REBARDEFINITION|POINTSPRING|LINESPRING|"
        "AREASPRING|DIAPHRAGM|GRIDSYSTEM|COORDSYSTEM|MATERIAL|FRAMESECTION|CONCRETESECTION|SHELLPROP|POINT|LINE|AREA)"
        "$");
    return harmless.match(keyword).hasMatch();
}

/// Meshing, output stations, labels and design settings, and a section's values that follow from those read.
bool isHarmlessKey(const QString& key) {
    static const QRegularExpression harmless(
        "MESH|^NOTIONAL|^SHEARSTUD|^STUD|^[SZR](22|33)|^MIRROR|AUTORIGIDZONEAREA$|^(MINNUMSTA|MAXSTASPC|DESIGN|PIER|"
        "SPANDREL|USERJOINT|LINECONSTRAINT|ADDRESTRAINT|CARDINALPOINT|TRANSFORMSTIFFNESSFOROFFSETS|GUID|NOTES|COLOR|"
        "FILE|"
        "SHAPE|MATERIAL|ANG|PLATETYPE|SLABTYPE|DECKMATERIAL|DECKSHEARTHICKNESS|SLABRIBPARALLELTOAXIS|ONEWAY|"
        "ONEWAYLOADDIST|"
        "MASSUY|MASSUZ|SELFWEIGHTOPTION|CONSIDERFLOORCRACKING)$");
    return harmless.match(key).hasMatch();
}

void noteUnreadKeys(const E2kRecord& record, const QString& place, QHash<QString, bool>& harmless,
                    ImportSummary& summary) {
    for (const E2kField& field : record.fields()) {
        if (field.taken)
            continue;
        field.taken = true;
        const QString key = field.key.left(40).toString().toUpper();
        if (!harmless.contains(key))
            harmless.insert(key, isHarmlessKey(key));
        if (!harmless[key]) {
            summary.leftOut("unknown_keys",
                            Text::tr("Assignments that Kokoh does not model, which may change the answer"),
                            key + " (" + place + ')');
        }
    }
}

} // namespace

void noteWhatRemains(E2kConversion& conversion) {
    const E2kText& text = conversion.text;
    ImportSummary& summary = conversion.summary;
    QHash<QString, bool> harmless;
    for (const auto* list : {&conversion.objects.joints, &conversion.objects.lines, &conversion.objects.areas}) {
        for (const E2kObject& object : *list) {
            if (object.assign)
                noteUnreadKeys(*object.assign, object.assign->keyword().toString(), harmless, summary);
        }
    }
    for (const E2kRecord* section : conversion.sections.used())
        noteUnreadKeys(*section, section->name(), harmless, summary);

    const auto noteNamed = [&](const char* keyword, const char* key, const QString& what) {
        QSet<QString> names;
        for (const E2kRecord& record : text.all(keyword)) {
            if (record.wordCount() > 0 && !names.contains(record.name())) {
                names.insert(record.name());
                summary.leftOut(key, what, names.size() <= 4 ? record.name() : QStringLiteral("…"));
            }
        }
    };
    noteNamed("LINKASSIGN", "links", Text::tr("Links, dampers and isolators"));
    noteNamed("WIND", "wind_loads", Text::tr("Wind loads; enter the wind on the Loads page"));
    noteNamed("COMBO", "combinations", Text::tr("Load combinations; those of the standards are used"));
    noteNamed("HINGEASSIGN", "hinges", Text::tr("Members' hinges; nonlinear runs make their own from the bars"));
    for (const QString& keyword : text.unaskedKeywords()) {
        if (!isHarmlessRecord(keyword)) {
            summary.leftOut("unknown_records",
                            Text::tr("Kinds of record that Kokoh does not model, which may change the answer"),
                            keyword);
        }
    }
}

} // namespace kokoh
