#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace kokoh {

/// A DXF file is pairs of lines: a group code, which says what follows, and its value.
struct DxfGroup {
    int code = 0;
    int line = 0; ///< of the value, counted from 1
    QStringView text;

    /// Throws InputError, naming the line, if it is no finite number.
    double number() const;
};

/// A group 0, which gives the type, and the groups up to the next one.
struct DxfRecord {
    QStringView type;
    int line = 0;
    std::vector<DxfGroup> groups;

    bool is(QStringView name) const { return type.compare(name, Qt::CaseInsensitive) == 0; }
    /// These read the first group with the code.
    double number(int code, double fallback = 0) const;
    int whole(int code, int fallback = 0) const;
    /// With its \U+ escapes read.
    QString name(int code) const;
};

/// Honours the code page that the drawing states. Throws InputError for a DWG or a binary DXF.
QString decodeDxf(const QByteArray& bytes);

/// Calls `take` for each record up to the end mark. Throws InputError, naming the line, if the text is no DXF, is
/// damaged or is cut off.
void forEachDxfRecord(const QString& text, const std::function<void(const DxfRecord&)>& take);

} // namespace kokoh
