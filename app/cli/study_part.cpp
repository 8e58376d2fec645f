#include "app/cli/study_part.h"

#include "model/file/building_file.h"
#include "model/text.h"

#include <QCoreApplication>
#include <QCryptographicHash>

namespace kokoh {
namespace {

constexpr int mostParts = 100000;
constexpr int mostListedParts = 20;

int partCountOf(const PartValue& file) {
    return file["part"]["count"].index(mostParts + 1);
}

/// From 1.
int partNumberOf(const PartValue& file) {
    const int number = file["part"]["index"].index(partCountOf(file) + 1);
    if (number == 0)
        throw file.damage();
    return number;
}

void requireOneStudy(const StudyParts& files) {
    const PartValue& first = files.front();
    for (const PartValue& file : files) {
        if (!file.has("part"))
            throw InputError(
                Text::tr("%1 is not a part of a study. Make parts with --part I/N and --json.").arg(file.file()));
        if (file["part"]["study"].text() != first["part"]["study"].text())
            throw InputError(Text::tr("%1 and %2 are parts of different studies. Run every part on the same model and "
                                      "records, with the same options and the same version of Kokoh.")
                                 .arg(first.file(), file.file()));
        if (partCountOf(file) != partCountOf(first))
            throw InputError(Text::tr("%1 is one of %2 parts, but %3 is one of %4. Run every part with the same N.")
                                 .arg(first.file(), QString::number(partCountOf(first)), file.file(),
                                      QString::number(partCountOf(file))));
    }
}

} // namespace

Option partOption() {
    return {"--part", Text::tr("Run only one share of the study, such as 2/4, for kokoh merge to join")};
}

std::optional<StudyPart> typedPart(const Arguments& arguments) {
    if (!arguments.has("--part"))
        return std::nullopt;
    const QStringList numbers = arguments.text("--part").split('/');
    const int number = numbers.front().toInt();
    const int count = numbers.back().toInt();
    if (numbers.size() != 2 || number < 1 || number > count || count > mostParts)
        throw InputError(Text::tr("Give --part as I/N with I from 1 to N, such as 2/4."));
    return StudyPart{number - 1, count};
}

QString studyDigest(const Building& building, const Arguments& arguments, const QStringList& optionNames) {
    QStringList settings{QCoreApplication::applicationVersion()};
    for (const QString& name : optionNames) {
        if (arguments.has(name))
            settings << name << arguments.texts(name);
    }
    const QByteArray all = settings.join('\n').toUtf8() + serialiseBuilding(building);
    return QCryptographicHash::hash(all, QCryptographicHash::Sha256).toHex().left(32);
}

Json partHeading(const char* analysis, StudyPart part, const QString& digest, const Building& building) {
    return Json::Object{{"index", part.index + 1},
                        {"count", part.count},
                        {"analysis", analysis},
                        {"study", digest},
                        {"storeys", Json::each(building.storeys, [](const Storey& storey) { return storey.name; })}};
}

InputError PartValue::damage() const {
    return InputError(Text::tr("%1 is not as Kokoh wrote it. Run that part again.").arg(m_file));
}

bool PartValue::has(const QString& key) const {
    const auto* entries = m_json->get<Json::Object>();
    return entries && std::ranges::count(*entries, key, &Json::Entry::key) > 0;
}

PartValue PartValue::operator[](const QString& key) const {
    const auto& entries = as<Json::Object>();
    const auto found = std::ranges::find(entries, key, &Json::Entry::key);
    if (found == entries.end())
        throw damage();
    return {found->value, m_file};
}

std::vector<PartValue> PartValue::items(std::optional<size_t> count) const {
    std::vector<PartValue> values;
    for (const Json& item : as<Json::Array>())
        values.emplace_back(item, m_file);
    if (count && values.size() != *count)
        throw damage();
    return values;
}

std::optional<double> PartValue::numberOrNull() const {
    return m_json->isNull() ? std::nullopt : std::optional(number());
}

int PartValue::index(size_t end) const {
    const double value = number();
    if (!(value >= 0 && value < static_cast<double>(end) && value == std::floor(value)))
        throw damage();
    return static_cast<int>(value);
}

int PartValue::choice(const QStringList& choices) const {
    if (!choices.contains(text()))
        throw damage();
    return static_cast<int>(choices.indexOf(text()));
}

Point PartValue::point() const {
    const std::vector<PartValue> pair = items(2);
    return {pair[0].number(), pair[1].number()};
}

StudyParts checkedParts(StudyParts files) {
    requireOneStudy(files);
    std::map<int, PartValue> byNumber;
    for (const PartValue& file : files) {
        if (const auto [earlier, added] = byNumber.try_emplace(partNumberOf(file), file); !added)
            throw InputError(Text::tr("%1 and %2 are both part %3. Name each part once.")
                                 .arg(earlier->second.file(), file.file(), QString::number(earlier->first)));
    }
    const int count = partCountOf(files.front());
    files.clear();
    QStringList missing;
    for (int number = 1; number <= count; ++number) {
        if (const auto found = byNumber.find(number); found != byNumber.end())
            files.push_back(found->second);
        else if (missing.size() <= mostListedParts)
            missing << (missing.size() < mostListedParts ? QString("%1/%2").arg(number).arg(count) : QString("…"));
    }
    if (!missing.empty())
        throw InputError(Text::tr("These parts are missing: %1. Run them, and merge again.").arg(missing.join(", ")));
    return files;
}

Building storeysOfStudy(const StudyParts& parts) {
    Building building;
    for (const PartValue& name : parts.front()["part"]["storeys"].items())
        building.storeys.push_back({name.text()});
    if (building.storeys.empty())
        throw parts.front().damage();
    return building;
}

std::vector<PartValue> gatheredItems(const StudyParts& parts,
                                     const std::function<PartValue(const PartValue&)>& listOf) {
    const size_t total = parts.front()["part"]["total"].index(std::numeric_limits<int>::max());
    if (total == 0)
        throw parts.front().damage();
    std::vector<std::vector<PartValue>> lists;
    for (size_t index = 0; index < parts.size(); ++index)
        lists.push_back(listOf(parts[index]).items((total + parts.size() - 1 - index) / parts.size()));
    std::vector<PartValue> all;
    for (size_t index = 0; index < total; ++index)
        all.push_back(lists[index % parts.size()][index / parts.size()]);
    return all;
}

Problems warningsOfPart(const PartValue& part) {
    Problems warnings;
    for (const PartValue& message : part["warnings"].items())
        warnings.push_back({Severity::Warning, message.text()});
    return warnings;
}

} // namespace kokoh
