#include "model/examples.h"
#include "model/file/building_file.h"
#include "model/file/text_file.h"
#include "model/records/record_file.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

#include <QFile>
#include <QStringEncoder>

using namespace kokoh;

namespace {

constexpr int sampleCount = 300;

/// A pulse that has died away by its end; it peaks near 0.3.
double sampleValue(int index) {
    return std::round(3e4 * std::sin(0.3 * index) * std::exp(-square((index - 60) / 40.0))) / 1e5;
}

/// Each row is the pattern with its time in place of T and its value in place of A.
QString rowsLike(const QString& pattern, char mark = '.', double factor = 1) {
    QString text;
    for (int i = 0; i < sampleCount; ++i) {
        const auto number = [mark](double value) { return QString::number(value, 'g', 9).replace('.', mark); };
        text += QString(pattern).replace('T', number(0.02 * i)).replace('A', number(factor * sampleValue(i))) + '\n';
    }
    return text;
}

QString wrappedRows(int perRow, int width) {
    QString text;
    for (int i = 0; i < sampleCount; ++i)
        text += QString::number(sampleValue(i), 'E', 6).rightJustified(width) + (i % perRow == perRow - 1 ? "\n" : "");
    return text;
}

QString peerHeader(const QString& countLine = "NPTS=   300, DT=   .0200 SEC,") {
    return "PEER NGA STRONG MOTION DATABASE RECORD\nTest, 1/1/2000, Station, 90\n"
           "ACCELERATION TIME SERIES IN UNITS OF G\n" +
           countLine + '\n';
}

GroundMotion readText(const QString& text, const RecordChoices& choices = {}, Problems* warnings = nullptr) {
    Problems unheard;
    return chooseMotion(parseRecord(text, "sample.txt"), choices, warnings ? *warnings : unheard);
}

QString warningsOf(const QString& text, const RecordChoices& choices = {}) {
    Problems warnings;
    readText(text, choices, &warnings);
    QString all;
    for (const Problem& warning : warnings)
        all += warning.message;
    return all;
}

} // namespace

class RecordsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void everyFormGivesTheSameMotion_data() {
        QTest::addColumn<QString>("text");
        const auto form = [](const char* name, const QString& text) { QTest::newRow(name) << text; };
        form("peer", peerHeader() + wrappedRows(5, 15));
        form("old peer", peerHeader("300    0.0200    NPTS, DT") + wrappedRows(8, 15));
        form("peer with decimal commas", QString(peerHeader() + wrappedRows(5, 15)).replace('.', ','));
        form("run together", "Time Increment (s) : 0.02\nNumber of Data : 300\nUnits: g\n" + wrappedRows(5, 13));
        form("fortran exponents", peerHeader() + wrappedRows(5, 15).replace('E', 'D'));
        form("count row", "in g\n300 0.02\n" + wrappedRows(7, 15));
        form("csv", "time,acc (g)\n" + rowsLike("T,A"));
        form("csv with spaces", "Gempa 2006\n\ntime, acc [g]\n" + rowsLike("T, A,"));
        form("time last", "acc (g),time\n" + rowsLike("A,T"));
        form("semicolons", "waktu;percepatan (g)\n" + rowsLike("T;A", ',') + ";\n;\n");
        form("quoted decimal commas", "\"t\",\"a (g)\"\n" + rowsLike("\"T\",\"A\"", ','));
        form("tabs", "t (s)\ta (cm/det2)\n" + rowsLike("T\tA", ',', 981));
        form("spaces and commas", "# satuan: m/s²\n" + rowsLike("T  A", ',', 9.81));
        form("one column", "% dt = 0,02 s, in gal\n" + rowsLike("A", ',', 981));
        form("rate", "#SampleRate(Hz): 50\n#PGA (g): 0.3\n#Unit: mm/s/s\n" + rowsLike("A # checked", '.', 9810));
        form("milliseconds", "Time step: 20 ms\nUnits: in/s^2\n" + rowsLike("A", '.', 9.81 / 0.0254));
        form("with velocity", "time,acc (g),vel (cm/s),disp (cm)\n" + rowsLike("T,A,1.5,2.5"));
        form("unicode minus", "t,a (g)\n" + rowsLike("T,A").replace('-', QChar(0x2212)));
        form("a word before the first time", "t a (g)\nmulai " + rowsLike("T A"));
        form("a word in the first cell", "t;a (g)\n\"Start\";" + rowsLike("T;A", ','));
        form("two numbers in the header", "Units: g\nStation 12 0.5\n" + rowsLike("T A"));
        QString pairs = rowsLike("T A");
        for (qsizetype at = 0, row = 0; (at = pairs.indexOf('\n', at + 1)) > 0; ++row)
            pairs[at] = row % 3 == 2 ? '\n' : ' ';
        form("three pairs to a row", "units: g\n" + pairs);
    }

    void everyFormGivesTheSameMotion() {
        QFETCH(QString, text);
        for (const QLocale& locale : {QLocale::c(), QLocale(QLocale::Indonesian)}) {
            QLocale::setDefault(locale);
            Problems warnings;
            const GroundMotion motion = readText(text, {}, &warnings);
            QCOMPARE(motion.timeStep, 0.02);
            QCOMPARE(motion.first.size(), sampleCount);
            for (int i = 0; i < sampleCount; ++i)
                EXPECT_WITHIN(motion.first[i], sampleValue(i), 1e-8);
            QVERIFY(warnings.empty());
        }
    }

    void encodingsAndLineEndsChangeNothing() {
        const QString text =
            "Gempa, stasiun café\r\n\r\nwaktu;percepatan (m/s²)\r\n" + rowsLike("T;A\r\n\r", ',', 9.81);
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Latin1}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const GroundMotion motion = readText(decodeText(QStringEncoder(encoding, flag)(text)));
                QCOMPARE(motion.timeStep, 0.02);
                QCOMPARE(motion.first.size(), sampleCount);
                EXPECT_WITHIN(motion.first[60], sampleValue(60), 1e-8);
            }
        }
    }

    void asksForWhatTheFileDoesNotState() {
        EXPECT_REFUSAL(readText(rowsLike("A")), "--dt");
        EXPECT_REFUSAL(readText(rowsLike("A")), "--unit");
        EXPECT_REFUSAL(readText("PGA (g): 0.3\n" + rowsLike("T A")), "--unit");
        EXPECT_REFUSAL(readText("in units of g/10\n" + rowsLike("T A")), "--unit");
        EXPECT_REFUSAL(readText("a (0.1 cm/s2)\n" + rowsLike("T A")), "--unit");
        const QString three = "Unit: g\nTime U N\n" + rowsLike("T 0.01 A");
        EXPECT_REFUSAL(readText(three), "--column: 2 (U), 3 (N)");
        QCOMPARE(readText(three, {.column = "n"}).first, readText(three, {.column = "3"}).first);
        QCOMPARE(readText(three, {.column = "3"}).first[58], sampleValue(58));
        // Five to a row with no count could be five components.
        const RecordChoices given{0.02, AccelerationUnit::G};
        EXPECT_REFUSAL(readText(wrappedRows(5, 15), given), "5, all");
        QCOMPARE(readText(wrappedRows(5, 15), {0.02, AccelerationUnit::G, "all"}).first[58], sampleValue(58));
        QCOMPARE(readText(rowsLike("A", '.', 981), {0.02, parseAccelerationUnit("Gal")}).first[58], sampleValue(58));
    }

    void warnsOfWhatLooksWrong() {
        QVERIFY(warningsOf("in g\n" + rowsLike("T A", '.', 981)).contains("implausible"));
        QVERIFY(warningsOf("in gal\n" + rowsLike("T A")).contains("implausible"));
        QVERIFY(warningsOf("in g\n" + rowsLike("T A").section('\n', 0, 70)).contains("cut off"));
        QVERIFY(warningsOf("dt = 0.01, in g\n" + rowsLike("T A")).contains("0.02 s apart"));
        QVERIFY(warningsOf("in g\n" + rowsLike("T A"), {.timeStep = 0.01}).contains("as you asked"));
        QVERIFY(warningsOf("t UD NS\n" + rowsLike("T A A"), {{}, AccelerationUnit::G, "2"}).contains("vertical"));
    }

    void damageIsRefusedWithItsLine() {
        const QString peer = peerHeader() + wrappedRows(5, 15);
        EXPECT_REFUSAL(readText(peer.section('\n', 0, 39)), "promises 300 samples, but there are 180 up to line 40");
        EXPECT_REFUSAL(readText(peer.section('\n', 0, 19).chopped(6)), "line 20");
        const QString csv = "t,a (g)\n" + rowsLike("T,A");
        const auto withLine = [&](int line, const QString& text) {
            QStringList lines = csv.split('\n');
            lines[line - 1] = text;
            return lines.join('\n');
        };
        EXPECT_REFUSAL(readText(withLine(52, "1.0,#N/A")), "Line 52");
        EXPECT_REFUSAL(readText(withLine(52, "1.0,NaN")), "Line 52");
        EXPECT_REFUSAL(readText(withLine(2, "NaN,0")), "Line 2");
        EXPECT_REFUSAL(readText(rowsLike("A") + "#DIV/0!\n" + rowsLike("A")), "Line 301");
        EXPECT_REFUSAL(readText(withLine(3, "0.02,x")), "Line 3");
        EXPECT_REFUSAL(readText(withLine(52, "1.0,1e999")), "Line 52");
        EXPECT_REFUSAL(readText(withLine(301, "5.98")), "Line 301");
        EXPECT_REFUSAL(readText(withLine(52, "")), "line 53 the time goes from 0.98 to 1.02");
        EXPECT_REFUSAL(readText("t,a (g)\n" + rowsLike("T,A", ',')), "comma both");
    }

    void foreignFilesAreRefused() {
        EXPECT_REFUSAL(readText(""), "not a ground-motion record");
        EXPECT_REFUSAL(readText(serialiseBuilding(loadExample("ruko3"))), "not a ground-motion record");
        EXPECT_REFUSAL(readText(QString("%PDF\n") + QChar(0)), "Line 2 is not text");
        EXPECT_REFUSAL(readText(peerHeader().replace("ACCELERATION", "VELOCITY") + wrappedRows(5, 15)), "Line 3");
        EXPECT_REFUSAL(readText("Periode,Sa (g)\n" + rowsLike("T,A")), "spectrum");
        EXPECT_REFUSAL(readText(QString("0.1\n").repeated(mostRecordSamples + 1)), "200000");
    }

    void aPairTakesTheShorterStep() {
        const GroundMotion pair = pairMotions({"a", 0.02, {0, 2, -2}}, {"b", 0.01, {1, 2}});
        QCOMPARE(pair.timeStep, 0.01);
        QCOMPARE(pair.first, QList<double>({0, 1, 2, 0, -2}));
        QCOMPARE(pair.second, QList<double>({1, 2}));
    }

    void recordsTravelWithTheProject() {
        Building building = loadExample("ruko3");
        const GroundMotion motion = readText("in gal\n" + rowsLike("T A", '.', 700));
        building.records = {pairMotions(motion, motion)};
        building.records[0].scale = 1.2345;
        QVERIFY(parseBuilding(serialiseBuilding(building), "saved") == building);
    }

    void publicRecords() {
        if (!QFile::exists(sharedPath("data/records")))
            QSKIP("The shared ground motions are not beside this checkout.");
        constexpr auto g = AccelerationUnit::G;
        // The peaks in other units were tabulated with g = 9.80665.
        const std::vector<std::tuple<const char*, RecordChoices, int, Seconds, Gs, Seconds>> rows{
            {"RSN6_ELC180.AT2", {}, 5372, 0.01, 0.2808, 2.18},
            {"RSN6_ELC270.AT2", {}, 5346, 0.01, 0.2107, 11.51},
            {"RSN1111_NIS000.AT2", {}, 4096, 0.01, 0.4832, 7.24},
            {"RSN1111_NIS090.AT2", {}, 4096, 0.01, 0.4643, 7.07},
            {"RSN953_MUL279.AT2", {}, 2999, 0.01, 0.4880, 3.79},
            {"old_IELC180.AT2", {}, 4000, 0.01, 0.3129, 2.15},
            {"old_NIS090.AT2", {}, 4096, 0.01, 0.5027, 7.09},
            {"laquila_runtogether.acc", {}, 23709, 0.005, 0.0690, 20.915},
            {"elcentro_two_column.txt", {{}, g}, 2674, 0.02, 0.2141, 11.44},
            {"elcentro_single_column.acc", {0.01, g}, 4000, 0.01, 0.3129, 2.15},
            {"elcentro_chopra.csv", {}, 1560, 0.02, 0.3188, 2.04},
            {"kobe_two_components.txt", {.column = "1"}, 6000, 0.005, 0.8413, 8.54},
            {"kobe_two_components.txt", {.column = "2"}, 6000, 0.005, 0.6312, 8.455},
            {"chichi_TCU052_gal.txt", {.column = "N"}, 18000, 0.005, 0.4473, 33.995},
            {"chichi_TCU052_gal.txt", {.column = "4"}, 18000, 0.005, 0.3555, 33.33}};
        for (const auto& [name, choices, count, step, peak, when] : rows) {
            Problems warnings;
            const GroundMotion motion =
                chooseMotion(loadRecord(sharedPath(QString("data/records/") + name)), choices, warnings);
            QCOMPARE(motion.first.size(), count);
            QCOMPARE(motion.timeStep, step);
            EXPECT_NEAR(peakAcceleration(motion.first), peak, 0.001);
            EXPECT_NEAR(std::abs(motion.first[std::lround(when / step)]), peak, 0.001);
            QVERIFY2(warnings.empty(), name);
        }
    }
};

QTEST_GUILESS_MAIN(RecordsTest)
#include "records_test.moc"
