#include "views/tools/options_row.h"

#include "model/edit/library.h"
#include "model/text.h"
#include "views/tools/tool.h"
#include "views/tools/tool_actions.h"
#include "views/widgets/controls.h"
#include "views/widgets/quantity_field.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace kokoh {

OptionsRow::OptionsRow(ToolBox& tools, Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_tools(tools), m_workspace(workspace) {
    setObjectName("tool-options");
    // A long row is cut short rather than widening the window.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(34);
    (new QHBoxLayout(this))->setContentsMargins(8, 0, 4, 0);
    connect(&tools, &ToolBox::toolChanged, this, &OptionsRow::rebuild);
    connect(&tools, &ToolBox::optionsChanged, this, &OptionsRow::read);
    connect(&workspace, &Workspace::buildingChanged, this, &OptionsRow::read);
    connect(&workspace, &Workspace::activeStoreyChanged, this, &OptionsRow::read);
    rebuild();
}

void OptionsRow::rebuild() {
    if (m_content) {
        m_content->hide();
        delete m_content;
    }
    m_readers.clear();
    m_content = new QWidget;
    m_fields = new QHBoxLayout(m_content);
    m_fields->setContentsMargins(0, 0, 0, 0);
    m_fields->setSpacing(10);
    QLabel* name = plainLabel(toolName(m_tools.tool()));
    QFont bold = name->font();
    bold.setBold(true);
    name->setFont(bold);
    m_fields->addWidget(name);
    if (m_tools.tool() < ToolKind::Move)
        addStoreys();
    addToolOptions();
    m_fields->addStretch();
    layout()->addWidget(m_content);
    read();
}

void OptionsRow::read() {
    for (const auto& reader : m_readers)
        reader();
}

void OptionsRow::change(const std::function<void(ToolOptions&)>& action) {
    ToolOptions options = m_tools.options();
    action(options);
    m_tools.setOptions(options);
    read();
}

void OptionsRow::addToolOptions() {
    const ToolOptions& now = m_tools.options();
    const ToolKind tool = m_tools.tool();
    if (tool == ToolKind::Column) {
        addSection(MemberKind::Column);
        addNumber("angle", Text::tr("Angle"), Unit::Degree, {-360, 360}, &ToolOptions::columnAngle);
    } else if (tool == ToolKind::Beam) {
        addSection(MemberKind::Beam);
        addModes(
            {{"beam-line", Text::tr("From point to point")}, {"beam-grid", Text::tr("On every grid line in a box")}},
            [&now] { return now.beamsOnGrid; }, [](ToolOptions& options, int mode) { options.beamsOnGrid = mode; });
        addNumber("dead", Text::tr("Dead"), Unit::KilonewtonPerMetre, {0, 5000}, &ToolOptions::beamDead);
    } else if (tool == ToolKind::Brace) {
        addBraceOptions();
    } else if (tool == ToolKind::Wall) {
        addSection(MemberKind::Wall);
        addModes(
            {{"stamp-i", Text::tr("Straight wall")},
             {"stamp-l", Text::tr("L-shaped wall")},
             {"stamp-t", Text::tr("T-shaped wall")},
             {"stamp-u", Text::tr("U-shaped wall")},
             {"stamp-box", Text::tr("Box of walls")}},
            [&now] { return static_cast<int>(now.stamp); },
            [](ToolOptions& options, int mode) { options.stamp = static_cast<WallStamp>(mode); });
        addChoice(
            "turn", Text::tr("Angle"), [] { return QStringLiteral("0° 90° 180° 270°").split(' '); },
            [&now] { return now.quarterTurns; }, [](ToolOptions& options, int turns) { options.quarterTurns = turns; },
            [&now] { return now.stamp != WallStamp::I && now.stamp != WallStamp::Box; });
    } else if (tool == ToolKind::Opening) {
        addModes(
            {{"door", Text::tr("Door or window")}, {"coupling-beam", Text::tr("Coupling beam")}},
            [&now] { return now.couplingBeam; }, [](ToolOptions& options, int mode) { options.couplingBeam = mode; });
        const auto size = [&](const char* name, const QString& label, Metres least, Metres WallOpening::*field) {
            addNumber(
                name, label, Unit::Metre, {least, 20},
                [field](ToolOptions& options) -> double& { return options.opening.*field; },
                [&now, field] { return !now.couplingBeam || field == &WallOpening::width; });
        };
        size("width", Text::tr("Width"), 0.1, &WallOpening::width);
        size("height", Text::tr("Height"), 0.1, &WallOpening::height);
        size("sill", Text::tr("Sill"), 0, &WallOpening::sill);
        addSection(MemberKind::Beam, [&now] { return now.couplingBeam; });
    } else if (tool == ToolKind::Infill) {
        addSection(MemberKind::Infill);
    } else if (tool == ToolKind::Slab || tool == ToolKind::SlabOpening) {
        if (tool == ToolKind::Slab)
            addSection(MemberKind::Slab);
        addModes(
            {{"bay", Text::tr("Fill a bay")}, {"rectangle", Text::tr("Rectangle")}, {"polygon", Text::tr("Polygon")}},
            [&now] { return static_cast<int>(now.outline); },
            [](ToolOptions& options, int mode) { options.outline = static_cast<OutlineShape>(mode); });
        if (tool == ToolKind::Slab) {
            addNumber("dead", Text::tr("Dead"), Unit::Kilopascal, {0, 90}, &ToolOptions::slabDead);
            addNumber("live", Text::tr("Live"), Unit::Kilopascal, {0, 90}, &ToolOptions::slabLive);
        }
    } else if (tool == ToolKind::PointLoad) {
        addNumber("dead", Text::tr("Dead"), Unit::Kilonewton, {0, 1e6}, &ToolOptions::pointDead);
        addNumber("live", Text::tr("Live"), Unit::Kilonewton, {0, 1e6}, &ToolOptions::pointLive);
    } else if (tool == ToolKind::Array) {
        auto* field = new QuantityField(Unit::None, {1, 100, true});
        field->setObjectName("copies");
        field->setFixedWidth(50);
        connect(field, &QuantityField::valueEdited, this, [this](std::optional<double> value) {
            change([&](ToolOptions& options) { options.arrayCopies = static_cast<int>(value.value_or(1)); });
        });
        m_readers.emplace_back([field, &now] { field->setValue(now.arrayCopies); });
        add(Text::tr("Copies"), field);
    } else if (tool != ToolKind::Select) {
        addCheck("keep", Text::tr("Keep the original"),
                 tool == ToolKind::Mirror ? &ToolOptions::mirrorCopies : &ToolOptions::moveCopies);
    }
}

void OptionsRow::addBraceOptions() {
    const ToolOptions& now = m_tools.options();
    const auto names = [this] {
        const Building& building = m_workspace.building();
        const QStringList sections = sectionsFor(building, MemberKind::Beam);
        return braceSectionOf(building, {}).isEmpty() ? QStringList(Text::tr("New, of steel")) + sections : sections;
    };
    addChoice(
        "section", {}, names,
        [this, names, &now] {
            return std::max(0, static_cast<int>(names().indexOf(braceSectionOf(m_workspace.building(), now))));
        },
        [names](ToolOptions& options, int index) { options.braceSection = names().value(index); });
    addModes(
        {{"brace", Text::tr("One diagonal")},
         {"brace-cross", Text::tr("Crossed braces")},
         {"brace-inverted-v", Text::tr("Inverted V")},
         {"brace-v", Text::tr("V braces")}},
        [&now] { return static_cast<int>(now.bracing); },
        [](ToolOptions& options, int mode) { options.bracing = static_cast<BracePattern>(mode); });
    addCheck("pinned", Text::tr("Pinned ends"), &ToolOptions::bracesPinned);
}

void OptionsRow::add(const QString& label, QWidget* field, const std::function<bool()>& shown) {
    auto* group = new QWidget;
    group->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(group);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(4);
    if (!label.isEmpty())
        row->addWidget(plainLabel(label));
    row->addWidget(field);
    m_fields->addWidget(group);
    if (shown)
        m_readers.emplace_back([group, shown] { group->setVisible(shown()); });
}

void OptionsRow::addChoice(const QString& name, const QString& label, const std::function<QStringList()>& choices,
                           const std::function<int()>& get, const Change& set, const std::function<bool()>& shown) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    // Keys stay with the drawing.
    box->setFocusPolicy(Qt::TabFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMaximumWidth(150);
    connect(box, &QComboBox::activated, this,
            [this, set](int index) { change([&](ToolOptions& options) { set(options, index); }); });
    m_readers.emplace_back([box, choices, get, listed = QStringList()]() mutable {
        if (const QStringList wanted = choices(); wanted != listed) {
            box->clear();
            box->addItems(listed = wanted);
        }
        box->setCurrentIndex(std::min(get(), box->count() - 1));
    });
    add(label, box, shown);
}

void OptionsRow::addStoreys() {
    const ToolOptions& now = m_tools.options();
    const auto names = [this] {
        QStringList list;
        for (const Storey& storey : m_workspace.building().storeys)
            list.push_back(storey.name);
        return list;
    };
    const auto scopes = [] {
        return QStringList{Text::tr("All storeys"), Text::tr("This storey"), Text::tr("Storeys…")};
    };
    const auto setScope = [this](ToolOptions& options, int scope) {
        options.scope = static_cast<StoreyScope>(scope);
        if (options.range == StoreyRange{})
            options.range.last = m_workspace.activeStorey();
    };
    const auto ranged = [this, &now] { return m_tools.editing() && now.scope == StoreyScope::Range; };
    addChoice(
        "scope", {}, scopes, [&now] { return static_cast<int>(now.scope); }, setScope,
        [this] { return m_tools.editing(); });
    addChoice(
        "first-storey", {}, names, [&now] { return now.range.first; },
        [](ToolOptions& options, int storey) {
            options.range = {storey, std::max(storey, options.range.last)};
        },
        ranged);
    addChoice(
        "last-storey", QStringLiteral("–"), names, [&now] { return now.range.last; },
        [](ToolOptions& options, int storey) {
            options.range = {std::min(storey, options.range.first), storey};
        },
        ranged);
}

void OptionsRow::addSection(MemberKind kind, const std::function<bool()>& shown) {
    const auto names = [this, kind] { return sectionsFor(m_workspace.building(), kind); };
    addChoice(
        "section", {}, [names] { return names().isEmpty() ? QStringList{Text::tr("New section")} : names(); },
        [this, names, kind] { return std::max(0, static_cast<int>(names().indexOf(m_tools.options().section(kind)))); },
        [names, kind](ToolOptions& options, int index) { options.sections[kind] = names().value(index); }, shown);
    m_content->findChild<QComboBox*>("section")->setToolTip(Text::tr("Section"));
}

void OptionsRow::addModes(const std::vector<Mode>& modes, const std::function<int()>& get, const Change& set) {
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    for (int index = 0; index < std::ssize(modes); ++index) {
        QToolButton* button =
            iconButton(modes[index].icon, "tools/" + modes[index].icon, modes[index].tip,
                       [this, set, index] { change([&](ToolOptions& options) { set(options, index); }); });
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        m_readers.emplace_back([button, get, index] { button->setChecked(get() == index); });
        row->addWidget(button);
    }
    m_fields->addLayout(row);
}

void OptionsRow::addNumber(const QString& name, const QString& label, Unit unit, const Limits& limits,
                           const std::function<double&(ToolOptions&)>& value, const std::function<bool()>& shown) {
    auto* field = new QuantityField(unit, limits);
    field->setObjectName(name);
    field->setFixedWidth(46 + field->fontMetrics().horizontalAdvance(unitSymbol(unit)) + 8);
    connect(field, &QuantityField::valueEdited, this, [this, value](std::optional<double> entered) {
        change([&](ToolOptions& options) { value(options) = entered.value_or(0); });
    });
    m_readers.emplace_back([this, field, value] {
        ToolOptions options = m_tools.options();
        field->setValue(value(options));
    });
    add(label, field, shown);
}

void OptionsRow::addCheck(const QString& name, const QString& label, bool ToolOptions::*value) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QCheckBox::clicked, this,
            [this, value](bool checked) { change([&](ToolOptions& options) { options.*value = checked; }); });
    m_readers.emplace_back([this, box, value] { box->setChecked(m_tools.options().*value); });
    add({}, box);
}

} // namespace kokoh
