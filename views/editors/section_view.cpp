#include "views/editors/section_view.h"

#include "model/problem.h"
#include "model/standards/sni2847/interaction.h"
#include "model/text.h"
#include "views/chart/chart_view.h"
#include "views/editors/section_drawing.h"
#include "views/editors/section_words.h"
#include "views/widgets/controls.h"
#include "views/widgets/form.h"
#include "views/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>

namespace kokoh {
namespace {

Chart interactionChart(const Building& building, const Section& section, const MomentCurvatureOptions& options) {
    using namespace sni2847;
    const ReinforcedSection reinforced = section.is<WallSection>() ? wallSection(building, section, options.wallLength)
                                                                   : frameSection(building, section);
    const Point face = options.aboutZ ? sideFace : options.hogging ? bottomFace : topFace;
    const InteractionDiagram diagram = interactionDiagram(reinforced, face);
    Chart chart{
        Text::tr("P-M diagram, SNI 2847"),
        {Text::tr("Moment"), "kN·m"},
        {Text::tr("Compression"), "kN"},
        {{Text::tr("Nominal"), diagram.nominal, SeriesStyle::Dashed}, {Text::tr("Design, with φ"), diagram.design}}};
    if (const KilonewtonMetres moment = momentStrength(reinforced, face, options.axialForce).moment; moment > 0)
        chart.marks.push_back({{moment, options.axialForce}, "Mn = " + formatNumber(moment, 0)});
    return chart;
}

Chart curvatureChart(const Building& building, const Section& section, const MomentCurvatureOptions& options) {
    const MomentCurvature response = momentCurvature(building, section, options);
    Chart chart{Text::tr("Moment-curvature, expected strengths"),
                {Text::tr("Curvature"), "1/m"},
                {Text::tr("Moment"), "kN·m"},
                {{}}};
    if (response.curve.empty()) {
        chart.title = Text::tr("The section cannot carry this axial force");
        return chart;
    }
    for (const CurvaturePoint& point : response.curve)
        chart.series[0].points.push_back({point.curvature, point.moment});
    if (response.firstYield)
        chart.marks.push_back({{response.firstYield->curvature, response.firstYield->moment}, Text::tr("First yield")});
    chart.marks.push_back({{response.peak.curvature, response.peak.moment}, Text::tr("Peak")});
    return chart;
}

} // namespace

class SectionView::Drawing : public QWidget {
public:
    std::optional<Section> section;
    Metres wallLength = 0;

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        if (section)
            paintSection(painter, rect(), *section, wallLength);
    }
};

SectionView::SectionView(const Workspace& workspace)
    : m_workspace(workspace), m_form(new Form), m_drawing(new Drawing), m_interaction(new ChartView),
      m_curvature(new ChartView), m_message(noteLabel()) {
    setObjectName("sectionView");
    m_interaction->setObjectName("interaction");
    m_curvature->setObjectName("momentCurvature");
    m_message->setAlignment(Qt::AlignCenter);
    m_drawing->setMinimumWidth(190);
    addOptions();
    QScrollArea* options = scrolling(m_form);
    options->setFixedWidth(132);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 6, 4);
    layout->addWidget(options);
    layout->addWidget(m_drawing, 4);
    layout->addWidget(m_interaction, 5);
    layout->addWidget(m_curvature, 5);
    layout->addWidget(m_message, 10);
}

const Section* SectionView::section() const {
    return m_workspace.building().findSection(m_name);
}

void SectionView::addOptions() {
    const auto isA = [this](std::initializer_list<MemberKind> kinds) {
        return [this, wanted = std::vector(kinds)] {
            return section() && !section()->profile && std::ranges::count(wanted, sectionKind(*section())) > 0;
        };
    };
    const auto setter = [this]<class Value>(Value MomentCurvatureOptions::*option) {
        return [this, option](Value value) {
            m_options.*option = value;
            redraw();
        };
    };
    QLabel* title = m_form->addHeading({});
    m_form->onRefresh([this, title] { title->setText(m_name); });
    const auto bends = isA({MemberKind::Column, MemberKind::Beam, MemberKind::Wall});
    m_form->showWhen(m_form->addNote(Text::tr("Axial compression")), bends);
    m_form->showWhen(m_form->addQuantity(
                         "axialForce", {}, Unit::Kilonewton, {-1e6, 1e7}, [this] { return m_options.axialForce; },
                         setter(&MomentCurvatureOptions::axialForce)),
                     bends);
    m_form->showWhen(m_form->addNote(Text::tr("Wall length")), isA({MemberKind::Wall}));
    m_form->showWhen(m_form->addQuantity(
                         "wallLength", {}, Unit::Metre, {0.5, 60}, [this] { return m_options.wallLength; },
                         setter(&MomentCurvatureOptions::wallLength)),
                     isA({MemberKind::Wall}));
    m_form->showWhen(m_form->addCheck(
                         "hogging", Text::tr("Top in tension"), [this] { return m_options.hogging; },
                         setter(&MomentCurvatureOptions::hogging)),
                     isA({MemberKind::Beam}));
    m_form->showWhen(m_form->addCheck(
                         "aboutZ", Text::tr("Bend across b"), [this] { return m_options.aboutZ; },
                         setter(&MomentCurvatureOptions::aboutZ)),
                     isA({MemberKind::Column}));
}

void SectionView::showSection(const QString& name) {
    if (name != m_name) {
        m_name = name;
        m_options = {};
        const std::vector<Wall>& walls = m_workspace.building().walls;
        if (const auto wall = std::ranges::find(walls, name, &Wall::section); wall != walls.end())
            m_options.wallLength = std::clamp(distance(wall->from, wall->to), 0.5, 60.0);
    }
    if (isVisible())
        redraw();
}

void SectionView::showEvent(QShowEvent*) {
    redraw();
}

void SectionView::redraw() {
    const Building& building = m_workspace.building();
    const Section* shown = section();
    QString message =
        shown ? sectionFaults(building, *shown) : Text::tr("Choose a section in the tree, or select a member.");
    m_drawing->section = message.isEmpty() ? std::optional(*shown) : std::nullopt;
    m_drawing->wallLength = m_options.wallLength;
    m_drawing->update();
    if (message.isEmpty() && (shown->is<SlabSection>() || shown->is<InfillSection>()))
        message = Text::tr("Columns, beams and walls have a P-M diagram and a moment-curvature curve here.");
    else if (message.isEmpty() && shown->profile)
        message = Text::tr("A steel or general section is elastic, and so has no curves of strength.");
    else if (message.isEmpty() && !isReinforced(*shown))
        message = Text::tr("Give the section its bars, ties and steel to see its strength.");
    if (message.isEmpty()) {
        try {
            m_interaction->setChart(interactionChart(building, *shown, m_options));
            m_curvature->setChart(curvatureChart(building, *shown, m_options));
        } catch (const InputError& error) {
            message = error.message();
        }
    }
    m_message->setText(message);
    m_message->setVisible(!message.isEmpty());
    m_interaction->setVisible(message.isEmpty());
    m_curvature->setVisible(message.isEmpty());
    m_form->refresh();
}

} // namespace kokoh
