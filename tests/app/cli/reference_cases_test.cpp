#include "model/file/text_file.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace kokoh;

namespace {

/// "x.storeys.-1.force" walks keys and indices; "members.id=B1@L1.hogging" picks from a list by a field.
QJsonValue valueAt(QJsonValue value, const QString& path) {
    for (const QString& step : path.split('.')) {
        const QJsonArray items = value.toArray();
        if (step.contains('=')) {
            const auto found = std::find_if(items.begin(), items.end(), [&](const QJsonValue& item) {
                return item[step.section('=', 0, 0)] == step.section('=', 1);
            });
            value = found == items.end() ? QJsonValue() : QJsonValue(*found);
        } else if (value.isArray()) {
            value = items.at(step.toInt() < 0 ? items.size() + step.toInt() : step.toInt());
        } else {
            value = value.toObject().value(step);
        }
    }
    return value;
}

/// The value itself, or a curve's peak or its height at "x"; not a number if it is missing.
double measure(const QJsonValue& value, const QJsonObject& wanted) {
    if (!value.isArray())
        return value.toDouble(std::nan(""));
    double found = std::nan("");
    Point before;
    for (const QJsonValue pair : value.toArray()) {
        const Point point{pair[0].toDouble(), pair[1].toDouble()};
        const double x = wanted["x"].toDouble();
        if (wanted["peak"].toBool())
            found = std::fmax(found, point.y);
        else if (std::isnan(found) && before.x <= x && x < point.x)
            found = std::lerp(before.y, point.y, (x - before.x) / (point.x - before.x));
        before = point;
    }
    return found;
}

QString located(const QString& word) {
    if (word.startsWith("models/"))
        return sourcePath("resources/examples/" + word.section('/', 1));
    if (word.startsWith("inputs/"))
        return sourcePath("tests/verification/reference/" + word);
    return word.startsWith("../data/") ? sharedPath(word.mid(3)) : word;
}

} // namespace

/// Bands from OpenSees 3.8, from ETABS and from laboratory tests, run through the real command line.
class ReferenceCasesTest : public QObject {
    Q_OBJECT

private slots:
    void holds_data() {
        QTest::addColumn<QJsonObject>("reference");
        for (const QJsonValue each :
             QJsonDocument::fromJson(readFile(sourcePath("tests/verification/reference/cases.json"), 1)).array())
            QTest::newRow(qPrintable(each["name"].toString())) << each.toObject();
    }

    void holds() {
        QFETCH(const QJsonObject, reference);
        const QTemporaryDir scratch;
        ProgramRun run;
        for (const QJsonValue command : reference["commands"].toArray()) {
            QStringList words;
            for (const QString& word : command.toString().split(' ')) {
                words << located(word).replace("{tmp}", scratch.path());
                if (word.startsWith("../data/") && !QFileInfo::exists(words.back()))
                    QSKIP("the shared data is absent");
            }
            run = runKokoh(words);
        }
        QVERIFY2(run.status == reference["exit"][0].toInt(0), qPrintable(run.err));
        QVERIFY2(run.err.contains(reference["mentions"].toString()), qPrintable(run.err));
        const QJsonObject result = run.json();
        for (const QJsonValue wanted : reference["expect"].toArray()) {
            const QJsonValue value = valueAt(result, wanted["at"].toString());
            const double number = measure(value, wanted.toObject());
            const bool met = wanted["is"].isUndefined()
                                 ? number >= wanted["low"].toDouble() && number <= wanted["high"].toDouble()
                                 : value == wanted["is"];
            QVERIFY2(met, qPrintable(QString("%1 %2 misses %3")
                                         .arg(value.toString(), QString::number(number),
                                              QJsonDocument(wanted.toObject()).toJson(QJsonDocument::Compact))));
        }
    }
};

QTEST_GUILESS_MAIN(ReferenceCasesTest)
#include "reference_cases_test.moc"
