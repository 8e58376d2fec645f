#include "app/cli/dispatch.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "model/file/building_file.h"
#include "model/text.h"
#include "views/export/table_files.h"
#include "views/terminal/terminal_text.h"

#include <QElapsedTimer>

namespace kokoh {
namespace {

std::vector<Option> withCommonOptions(std::vector<Option> options) {
    std::ranges::copy(commonOptions(), std::back_inserter(options));
    return options;
}

int printHelp(const QString& usage, const QString& help, const std::vector<Option>& options) {
    printResult((usage + "\n\n" + help + "\n\n" + describeOptions(options)).toUtf8());
    return 0;
}

int runAndPrint(const Arguments& arguments, bool timed, const std::function<Output(const JobControl&)>& job) {
    Output output;
    QElapsedTimer timer;
    {
        ProgressLine progress;
        const int threads = arguments.has("--threads") ? arguments.integer("--threads", 1, 4096) : 0;
        timer.start();
        output = job({{}, [&](double fraction) { progress.show(fraction); }, threads});
    }
    const Seconds seconds = static_cast<double>(timer.nsecsElapsed()) * 1e-9;
    qInfo("finished in %.3f s", seconds);
    for (const Problem& warning : output.warnings)
        printMessage(Text::tr("Warning: %1").arg(warning.message));
    if (arguments.has("--json")) {
        Json json = output.json();
        json.add("warnings", Json::each(output.warnings, [](const Problem& warning) { return warning.message; }));
        if (timed)
            json.add("seconds", seconds);
        printResult(writeJson(json));
    } else {
        printResult(terminalText(output.describe()).toUtf8());
    }
    if (arguments.has("--tables")) {
        TableBook book = gatherTables({output.describe()});
        for (const Problem& warning : output.warnings)
            book.notes.push_back({{}, Text::tr("Warning: %1").arg(warning.message)});
        saveTables(book, arguments.text("--tables"));
    }
    return output.finished ? 0 : 3;
}

QString toolUsage(const ToolCommand& tool) {
    QString usage = "kokoh " + tool.name;
    for (const Option& option : tool.options)
        usage += option.name.startsWith('-') ? QString() : ' ' + option.name;
    return usage;
}

} // namespace

std::vector<Option> commonOptions() {
    return {{"--json", Text::tr("Print one JSON object instead of tables"), {}, Option::Kind::Flag},
            {"--lang", Text::tr("The language of texts: id or en")},
            {"--threads", Text::tr("Use at most this many threads")},
            {"-h,--help", Text::tr("Show this help"), {}, Option::Kind::Flag}};
}

Option tablesOption() {
    return {"--tables", Text::tr("Also write the result's tables to this .xlsx or .csv file")};
}

bool asksForHelp(const QStringList& words) {
    return words.contains("-h") || words.contains("--help");
}

int runAnalysis(const Commands& commands, const QStringList& words, const QStringList& positional) {
    // "kokoh run pushover --help" needs no file.
    const QString name = positional.value(asksForHelp(words) && positional.size() == 2 ? 1 : 2);
    const auto command = std::ranges::find(commands.runs, name.toLower(), &RunCommand::name);
    if (command == commands.runs.end()) {
        if (asksForHelp(words))
            return printProgramHelp(commands);
        QStringList names;
        for (const RunCommand& run : commands.runs)
            names << run.name;
        throw InputError(
            Text::tr("Write: kokoh run FILE ANALYSIS, where ANALYSIS is one of: %1.").arg(names.join(", ")));
    }
    std::vector<Option> options = withCommonOptions(command->options);
    options.insert(options.begin() + std::ssize(command->options), tablesOption());
    if (asksForHelp(words))
        return printHelp("kokoh run FILE " + command->name, command->help, options);
    const Arguments arguments = parseArguments(words, options, 3);
    if (arguments.has("--tables"))
        requireTableFile(arguments.text("--tables"));
    const Building building = loadBuilding(positional[1]);
    return runAndPrint(arguments, true,
                       [&](const JobControl& control) { return command->run(building, arguments, control); });
}

int runTool(const ToolCommand& tool, const QStringList& words) {
    const std::vector<Option> options = withCommonOptions(tool.options);
    if (asksForHelp(words))
        return printHelp(toolUsage(tool), tool.help, options);
    const Arguments arguments = parseArguments(words, options, 1);
    return runAndPrint(arguments, false, [&](const JobControl& control) { return tool.run(arguments, control); });
}

int printProgramHelp(const Commands& commands) {
    QString text;
    const auto add = [&](const QString& usage, const QString& help) {
        text += "  " + usage.leftJustified(26) + ' ' + help + '\n';
    };
    add("kokoh [FILE]", Text::tr("Open the window"));
    add("kokoh --example NAME", Text::tr("Open the window with a built-in example"));
    for (const RunCommand& run : commands.runs)
        add("kokoh run FILE " + run.name, run.help);
    for (const ToolCommand& tool : commands.tools)
        add(toolUsage(tool), tool.help);
    add("kokoh --version", Text::tr("Show the version"));
    return printHelp(Text::tr("Kokoh models and checks reinforced-concrete buildings."),
                     text + "\n" + Text::tr("Add --help to a command to list its options."), commonOptions());
}

} // namespace kokoh
