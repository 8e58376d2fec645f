#include "model/dxf/dxf_records.h"

#include "model/file/text_file.h"
#include "model/problem.h"
#include "model/text.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <cmath>

namespace kokoh {
namespace {

constexpr int dxfCommentCode = 999;
/// The first section starts within so many characters.
constexpr int longestDxfPreamble = 20000;

bool holdsDxfNumber(int code) {
    return (code >= 10 && code < 100) || (code >= 110 && code < 300);
}

class DxfLines {
public:
    DxfLines(QStringView text, qsizetype start, bool doubleSpaced)
        : m_rest(text.sliced(start)), m_line(static_cast<int>(text.first(start).count('\n'))),
          m_doubleSpaced(doubleSpaced) {}

    bool atEnd() const { return m_rest.isEmpty(); }
    int line() const { return m_line; }

    QStringView next(bool mayBeBlank) {
        if (m_doubleSpaced && m_rest.startsWith('\n'))
            take();
        QStringView text = take();
        while (text.isEmpty() && !mayBeBlank && !atEnd())
            text = take();
        return text;
    }

private:
    QStringView take() {
        const qsizetype end = m_rest.indexOf('\n');
        const QStringView text = end < 0 ? m_rest : m_rest.first(end);
        m_rest = m_rest.sliced(end < 0 ? m_rest.size() : end + 1);
        ++m_line;
        return text.trimmed();
    }

    QStringView m_rest;
    int m_line;
    bool m_doubleSpaced;
};

DxfLines linesFromFirstSection(const QString& text) {
    static const QRegularExpression start(R"(^\h*0\h*\n(\n?)\s*SECTION\h*$)",
                                          QRegularExpression::MultilineOption |
                                              QRegularExpression::CaseInsensitiveOption);
    const QString head = text.left(longestDxfPreamble);
    const auto match = start.match(head);
    if (!match.hasMatch())
        throw InputError(Text::tr("Line 1 does not begin a DXF drawing. In the CAD program, save the plan as DXF."));
    // A transfer that turns CR LF into two line ends leaves a blank line after every line.
    const bool doubled =
        match.capturedLength(1) > 0 && QStringView(head).sliced(match.capturedEnd()).startsWith(u"\n\n");
    return {text, match.capturedStart(), doubled};
}

} // namespace

double DxfGroup::number() const {
    bool read = false;
    // Some exporters follow the computer's decimal comma.
    const double value = text.contains(',') ? text.toString().replace(',', '.').toDouble(&read) : text.toDouble(&read);
    if (!read || !std::isfinite(value))
        throw InputError(Text::tr("Line %1 should hold a number, but reads \"%2\". Save the drawing as DXF again.")
                             .arg(QString::number(line), text.left(40).toString()));
    return value;
}

double DxfRecord::number(int code, double fallback) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? fallback : found->number();
}

int DxfRecord::whole(int code, int fallback) const {
    return static_cast<int>(std::clamp(number(code, fallback), -1e9, 1e9));
}

QString DxfRecord::name(int code) const {
    constexpr int longestName = 2000;
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    QString text = found == groups.end() ? QString() : found->text.left(longestName).toString();
    for (qsizetype at = text.indexOf("\\U+"); at >= 0; at = text.indexOf("\\U+", at + 1)) {
        bool read = false;
        if (const QChar letter(text.mid(at + 3, 4).toUShort(&read, 16)); read && letter.isPrint())
            text.replace(at, 7, letter);
    }
    return text;
}

QString decodeDxf(const QByteArray& bytes) {
    if (bytes.startsWith("AutoCAD Binary DXF"))
        throw InputError(Text::tr("This is a binary DXF. In the CAD program, save the plan as an ASCII DXF."));
    if (bytes.startsWith("AC10") || bytes.startsWith("AC1.") || bytes.startsWith("AC2."))
        throw InputError(Text::tr("This is a DWG drawing. In the CAD program, save the plan as DXF."));
    static const QRegularExpression stated(R"(\$DWGCODEPAGE\s+3\s+ANSI_(\d+))",
                                           QRegularExpression::CaseInsensitiveOption);
    // Drawings since 2007 are UTF-8, whatever code page they state.
    const auto match = stated.match(QString::fromLatin1(bytes.left(longestDxfPreamble)));
    if (match.hasMatch() && !bytes.isValidUtf8()) {
        const QByteArray codePage = "windows-" + match.captured(1).toLatin1();
        if (QStringDecoder decoder(codePage.constData()); decoder.isValid())
            return decodeText(QString(decoder(bytes)).toUtf8());
    }
    return decodeText(bytes);
}

void forEachDxfRecord(const QString& text, const std::function<void(const DxfRecord&)>& take) {
    DxfLines lines = linesFromFirstSection(text);
    DxfRecord record;
    while (!lines.atEnd()) {
        const QStringView codeText = lines.next(false);
        if (lines.atEnd())
            break;
        bool read = false;
        const int code = codeText.toInt(&read);
        if (!read)
            throw InputError(
                Text::tr("Line %1 should hold a DXF group code, but reads \"%2\". Save the drawing as DXF again.")
                    .arg(QString::number(lines.line()), codeText.left(40).toString()));
        const QStringView value = lines.next(code != 0 && !holdsDxfNumber(code));
        if (code != 0) {
            if (code != dxfCommentCode)
                record.groups.push_back({code, lines.line(), value});
            continue;
        }
        if (!record.type.isEmpty())
            take(record);
        record.type = value;
        record.line = lines.line();
        record.groups.clear();
        if (record.is(u"EOF"))
            return;
    }
    throw InputError(Text::tr("The drawing is cut off at line %1. Get the file again.").arg(lines.line()));
}

} // namespace kokoh
