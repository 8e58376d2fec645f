#include "app/cli/command_line.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/dispatch.h"
#include "app/language.h"
#include "app/log.h"
#include "app/window/run_window.h"
#include "model/examples.h"
#include "model/text.h"
#include "views/viewport/surface_format.h"

#include <QApplication>
#include <QFileInfo>

#include <clocale>

namespace kokoh {
namespace {

std::vector<Option> windowOptions() {
    return {{"--example"}, {"--lang"}, {"--version", {}, {}, Option::Kind::Flag}};
}

std::vector<Option> everyOption(const Commands& commands) {
    std::vector<Option> options = commonOptions();
    const auto add = [&](const std::vector<Option>& more) { options.insert(options.end(), more.begin(), more.end()); };
    add(windowOptions());
    options.push_back(tablesOption());
    for (const RunCommand& run : commands.runs)
        add(run.options);
    for (const ToolCommand& tool : commands.tools)
        add(tool.options);
    return options;
}

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
    return true;
#endif
}

enum class Need { Text, Painting, Window };

/// Decided before there is an application, since each need takes its own kind.
Need needOf(const QStringList& words) {
    const Commands commands = allCommands();
    const QString first = positionalWords(words, everyOption(commands)).value(0);
    if (asksForHelp(words) || words.contains("--version") || first == "run")
        return Need::Text;
    if (const auto tool = std::ranges::find(commands.tools, first, &ToolCommand::name); tool != commands.tools.end())
        return tool->paints ? Need::Painting : Need::Text;
    return hasDisplay() ? Need::Window : Need::Text;
}

std::unique_ptr<QCoreApplication> makeApplication(Need need, int& argc, char** argv) {
    if (need == Need::Text)
        return std::make_unique<QCoreApplication>(argc, argv);
    if (need == Need::Painting) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        return std::make_unique<QGuiApplication>(argc, argv);
    }
    setDefaultSurfaceFormat();
    return std::make_unique<QApplication>(argc, argv);
}

void chooseLanguage(const QStringList& words) {
    setLanguage(preferredLanguage());
    for (qsizetype i = 0; i < words.size(); ++i) {
        if (words[i] != "--lang" && !words[i].startsWith("--lang="))
            continue;
        const Arguments given({{"--lang", {words[i] == "--lang" ? words.value(i + 1) : words[i].section('=', 1)}}});
        setLanguage(given.choice("--lang", {"en", "id"}) == 0 ? Language::English : Language::Indonesian);
    }
}

int openWindow(const QStringList& words, QString file) {
    if (!file.isEmpty() && !QFileInfo::exists(file) && !file.contains('.'))
        throw InputError(Text::tr("“%1” is neither a command nor a file. See kokoh --help.").arg(file));
    const Arguments arguments = parseArguments(words, windowOptions(), 1);
    if (arguments.has("--example"))
        file = ":/examples/" + exampleNames()[arguments.choice("--example", exampleNames())] + ".kokoh";
    if (!hasDisplay())
        throw InputError(Text::tr("There is no display for the window. The commands in kokoh --help need none."));
    return runWindow(file);
}

int dispatch(const QStringList& words) {
    chooseLanguage(words);
    const Commands commands = allCommands();
    const QStringList positional = positionalWords(words, everyOption(commands));
    const QString first = positional.value(0);
    if (words.contains("--version")) {
        printResult("Kokoh " KOKOH_VERSION "\n");
        return 0;
    }
    if (first == "run")
        return runAnalysis(commands, words, positional);
    if (const auto tool = std::ranges::find(commands.tools, first, &ToolCommand::name); tool != commands.tools.end())
        return runTool(*tool, words);
    return asksForHelp(words) ? printProgramHelp(commands) : openWindow(words, first);
}

int fail(const QString& message, int status) {
    qWarning().noquote() << message;
    printMessage(message);
    return status;
}

} // namespace

int runProgram(int argc, char** argv) {
    QCoreApplication::setOrganizationName("Kokoh");
    QCoreApplication::setApplicationName("Kokoh");
    QCoreApplication::setApplicationVersion(KOKOH_VERSION);
    startLog();
    QStringList earlyWords;
    for (int i = 1; i < argc; ++i)
        earlyWords << QString::fromLocal8Bit(argv[i]);
    const auto application = makeApplication(needOf(earlyWords), argc, argv);
    // Qt adopts the system's locale, whose decimal comma must not reach C's number reading and printing.
    std::setlocale(LC_NUMERIC, "C");
    const QStringList words = QCoreApplication::arguments().mid(1);
    qInfo().noquote() << "Kokoh" << KOKOH_VERSION << words.join(' ');
    try {
        return dispatch(words);
    } catch (const InputError& error) {
        return fail(error.message(), 2);
    } catch (const AnalysisError& error) {
        return fail(error.message(), 3);
    } catch (const std::exception& error) {
        return fail(Text::tr("Kokoh met a fault of its own (%1). The log is %2.")
                        .arg(QString::fromUtf8(error.what()), logPath()),
                    3);
    }
}

} // namespace kokoh
