#include "app/cli/commands.h"
#include "app/cli/history_json.h"
#include "app/cli/sweep_parts.h"
#include "model/file/text_file.h"
#include "model/text.h"

namespace kokoh {
namespace {

constexpr int largestPartMegabytes = 256;

Json readPart(const QString& path) {
    const QString text = decodeText(readFile(path, largestPartMegabytes));
    try {
        return parseJson(text);
    } catch (const InputError&) {
        throw InputError(Text::tr("%1 is not whole JSON. Run that part again with --json, let it finish, and keep "
                                  "standard error out of the file.")
                             .arg(path));
    }
}

Output runMerge(const Arguments& arguments, const JobControl&) {
    const QStringList paths = arguments.texts("PART...");
    std::vector<Json> contents;
    contents.reserve(paths.size());
    StudyParts parts;
    for (const QString& path : paths)
        parts.emplace_back(contents.emplace_back(readPart(path)), path);
    parts = checkedParts(parts);
    const bool history = parts.front()["part"]["analysis"].choice({"history", "sweep"}) == 0;
    Output output = history ? mergeHistory(parts) : mergeSweep(parts);
    Seconds seconds = 0;
    for (const PartValue& part : parts)
        seconds += part["seconds"].number();
    output.json = [merged = output.json, seconds] {
        Json json = merged();
        json.add("seconds", seconds);
        return json;
    };
    return output;
}

} // namespace

ToolCommand mergeCommand() {
    return {"merge",
            Text::tr("Join the parts of a record suite or a sweep"),
            {{"PART...", Text::tr("The JSON files that the runs with --part printed"), {}, Option::Kind::Repeated}},
            runMerge};
}

} // namespace kokoh
