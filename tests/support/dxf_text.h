#pragma once

#include <QStringList>

// Small drawings for tests, written as "LINE 8=Grid 10=0 20=0 11=6 21=0".
namespace kokoh {

inline QString dxfRecords(const QStringList& records) {
    QString text;
    for (const QString& record : records) {
        for (const QString& word : record.split(' ', Qt::SkipEmptyParts))
            text += word.contains('=') ? QString(word.section('=', 0, 0) + '\n' + word.section('=', 1) + '\n')
                                       : QString("0\n" + word + '\n');
    }
    return text;
}

inline QString dxfText(const QStringList& entities, const QStringList& blocks = {}, const QString& header = {},
                       const QStringList& layers = {}) {
    return dxfRecords(QStringList{"SECTION 2=HEADER " + header, "ENDSEC SECTION 2=TABLES"} + layers +
                      QStringList{"ENDSEC SECTION 2=BLOCKS"} + blocks + QStringList{"ENDSEC SECTION 2=ENTITIES"} +
                      entities + QStringList{"ENDSEC EOF"});
}

inline QString dxfLine(const QString& layer, double x, double y, double toX, double toY) {
    return QString("LINE 8=%1 10=%2 20=%3 11=%4 21=%5").arg(layer).arg(x).arg(y).arg(toX).arg(toY);
}

inline QString dxfBox(const QString& layer, double x, double y, double toX, double toY) {
    return QString("LWPOLYLINE 8=%1 70=1 10=%2 20=%3 10=%4 20=%3 10=%4 20=%5 10=%2 20=%5")
        .arg(layer)
        .arg(x)
        .arg(y)
        .arg(toX)
        .arg(toY);
}

/// One bay of 6 × 5 m in millimetres: 400 × 400 columns, the last 50 off its grid crossing, and 250 beams drawn from
/// face to face.
inline QString dxfBay() {
    QStringList entities{dxfBox("KOLOM", -200, -200, 200, 200), dxfBox("KOLOM", 5800, -200, 6200, 200),
                         dxfBox("KOLOM", -200, 4800, 200, 5200), dxfBox("KOLOM", 5750, 4750, 6150, 5150)};
    for (const int side : {0, 1}) {
        entities << dxfLine("AS", 6000 * side, -1000, 6000 * side, 6000)
                 << dxfLine("AS", -1000, 5000 * side, 7000, 5000 * side);
        for (const int face : {-125, 125}) {
            entities << dxfLine("BALOK", 200, 5000 * side + face, 5800 - 50 * side, 5000 * side + face)
                     << dxfLine("BALOK", 6000 * side + face, 200, 6000 * side + face, 4800 - 50 * side);
        }
    }
    return dxfText(entities << "TEXT 8=TEKS 1=K1", {}, "9=$INSUNITS 70=4");
}

} // namespace kokoh
