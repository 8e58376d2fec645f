#pragma once

#include "model/input/quantity.h"
#include "views/tools/tool_options.h"

#include <QWidget>

#include <functional>
#include <vector>

class QHBoxLayout;

namespace kokoh {

class ToolBox;
class Workspace;
struct Limits;

/// The storeys that the tools act on, then the options of the current tool.
class OptionsRow : public QWidget {
public:
    OptionsRow(ToolBox& tools, Workspace& workspace, QWidget* parent);

private:
    struct Mode {
        QString icon;
        QString tip;
    };
    using Change = std::function<void(ToolOptions&, int)>;

    void rebuild();
    void read();
    void addToolOptions();
    void change(const std::function<void(ToolOptions&)>& action);

    void add(const QString& label, QWidget* field, const std::function<bool()>& shown = {});
    void addChoice(const QString& name, const QString& label, const std::function<QStringList()>& choices,
                   const std::function<int()>& get, const Change& set, const std::function<bool()>& shown = {});
    void addStoreys();
    void addBraceOptions();
    void addSection(MemberKind kind, const std::function<bool()>& shown = {});
    void addModes(const std::vector<Mode>& modes, const std::function<int()>& get, const Change& set);
    void addNumber(const QString& name, const QString& label, Unit unit, const Limits& limits,
                   const std::function<double&(ToolOptions&)>& value, const std::function<bool()>& shown = {});
    void addCheck(const QString& name, const QString& label, bool ToolOptions::*value);

    ToolBox& m_tools;
    Workspace& m_workspace;
    QWidget* m_content = nullptr;
    QHBoxLayout* m_fields = nullptr;
    std::vector<std::function<void()>> m_readers;
};

} // namespace kokoh
