#include "model/etabs/import_summary.h"

#include "model/text.h"

#include <algorithm>

namespace kokoh {

QString ImportLine::examplesText() const {
    return examples.join("; ") + (moreExamples ? QStringLiteral("; …") : QString());
}

QString ImportLine::sentence() const {
    const QString counted = QStringLiteral("%1 (%2)").arg(text, QString::number(count));
    return examples.empty() ? counted : counted + ": " + examplesText();
}

void ImportSummary::read(const char* key, const QString& text, const QString& example) {
    add(ImportOutcome::Read, key, text, example);
}

void ImportSummary::approximated(const char* key, const QString& text, const QString& example) {
    add(ImportOutcome::Approximated, key, text, example);
}

void ImportSummary::leftOut(const char* key, const QString& text, const QString& example) {
    add(ImportOutcome::LeftOut, key, text, example);
}

void ImportSummary::add(ImportOutcome outcome, const char* key, const QString& text, const QString& example) {
    auto line = std::ranges::find(m_lines, QLatin1String(key), &ImportLine::key);
    if (line == m_lines.end())
        line = m_lines.insert(line, {outcome, QLatin1String(key), text, 0, {}, false});
    ++line->count;
    const QString shown = example.left(120);
    if (shown.isEmpty() || line->examples.contains(shown))
        return;
    // What is lost is worth naming at more length.
    if (line->examples.size() < (outcome == ImportOutcome::LeftOut ? 20 : 6))
        line->examples.push_back(shown);
    else
        line->moreExamples = true;
}

std::vector<ImportLine> ImportSummary::lines(ImportOutcome outcome) const {
    std::vector<ImportLine> chosen;
    std::ranges::copy_if(m_lines, std::back_inserter(chosen),
                         [&](const ImportLine& line) { return line.outcome == outcome; });
    return chosen;
}

ImportLine ImportSummary::line(const QString& key) const {
    const auto found = std::ranges::find(m_lines, key, &ImportLine::key);
    return found == m_lines.end() ? ImportLine{} : *found;
}

QString ImportSummary::text() const {
    QStringList rows;
    for (const ImportOutcome outcome : importOutcomes) {
        const auto chosen = lines(outcome);
        if (!chosen.empty())
            rows << QString() << importOutcomeName(outcome);
        for (const ImportLine& line : chosen)
            rows << "- " + line.sentence();
    }
    return rows.mid(1).join('\n');
}

QString importOutcomeName(ImportOutcome outcome) {
    if (outcome == ImportOutcome::Read)
        return Text::tr("Read as given");
    return outcome == ImportOutcome::Approximated ? Text::tr("Approximated") : Text::tr("Left out");
}

} // namespace kokoh
