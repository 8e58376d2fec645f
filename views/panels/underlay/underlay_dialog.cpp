#include "views/panels/underlay/underlay_dialog.h"

#include "model/dxf/drawing_scale.h"
#include "model/file/building_file.h"
#include "model/problem.h"
#include "model/text.h"
#include "views/panels/underlay/layer_list.h"
#include "views/panels/underlay/underlay_preview.h"
#include "views/widgets/controls.h"
#include "views/widgets/form.h"
#include "views/workspace.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QPointer>
#include <QPushButton>

namespace kokoh {
namespace {

class UnderlayDialog : public QDialog {
public:
    UnderlayDialog(QWidget* parent, Workspace& workspace, bool buildingOpen, std::optional<DxfPlan> plan,
                   std::function<bool(const UnderlayOutcome&)> take)
        : QDialog(parent), m_workspace(workspace), m_take(std::move(take)), m_importing(plan.has_value()),
          m_plan(plan ? std::move(*plan) : DxfPlan{*workspace.building().underlay}),
          m_scale(m_importing ? likelyUnitOf(m_plan).size : 1), m_intoNew(m_importing && !buildingOpen) {
        setObjectName("underlay-dialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("DXF plan") + ": " + m_plan.drawing.source);
        m_choices.storeys = {0, mostStoreys};
        place();
        m_layers = new LayerList(m_placed, [this] { retrace(); });
        suggestRoles();
        addScaleFields();
        addStoreyFields(buildingOpen);
        layOut();
        connect(&workspace, &Workspace::buildingReplaced, this, &QDialog::reject);
        connect(&workspace, &Workspace::buildingChanged, this, [this] { retrace(); });
        retrace();
    }

private:
    void layOut() {
        m_tally->setObjectName("underlay-tally");
        m_tally->setWordWrap(true);
        m_notes->setObjectName("underlay-notes");
        auto* left = new QVBoxLayout;
        left->addWidget(m_preview, 1);
        left->addWidget(m_tally);
        left->addWidget(m_notes);

        m_accept = primaryButton("underlay-accept", m_importing ? Text::tr("Import") : Text::tr("Apply"),
                                 [this] { finish(); });
        QPushButton* cancel = textButton("underlay-cancel", Text::tr("Cancel"), [this] { reject(); });
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        for (QPushButton* button : {m_accept, cancel}) {
            // Enter ends the typing in a field, and must not also confirm a scale that has not been seen.
            button->setAutoDefault(false);
            buttons->addWidget(button);
        }
        auto* right = new QWidget;
        right->setFixedWidth(430);
        auto* column = new QVBoxLayout(right);
        column->setContentsMargins(0, 0, 0, 0);
        column->addWidget(m_scaleForm);
        column->addWidget(m_layers, 1);
        column->addWidget(m_storeyForm);
        column->addLayout(buttons);

        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(14, 14, 14, 12);
        layout->setSpacing(14);
        layout->addLayout(left, 1);
        layout->addWidget(right);
        resize(1080, 660);
    }

    Point drawnSpan() const { return underlayExtent(m_placed).size(); }

    QString unitNote() const {
        const DrawingUnit* stated = statedUnitOf(m_plan);
        if (!stated)
            return Text::tr("The file states no unit. Check the overall dimensions.");
        if (stated->size != m_scale)
            return Text::tr("The file states %1, which is not used. Check the overall dimensions.").arg(stated->symbol);
        return Text::tr("The file states this unit. Check the overall dimensions.");
    }

    void addScaleFields() {
        m_scaleForm->setFieldWidth(190);
        if (m_importing) {
            QStringList units;
            for (const DrawingUnit& unit : drawingUnits())
                units << unit.symbol;
            m_scaleForm->addChoice(
                "underlay-unit", Text::tr("Unit of the drawing"), units,
                [this] {
                    const auto found = std::ranges::find(drawingUnits(), m_scale, &DrawingUnit::size);
                    return found == drawingUnits().end() ? -1 : static_cast<int>(found - drawingUnits().begin());
                },
                [this](int index) { rescale(drawingUnits()[index].size); });
            m_scaleForm->addNote([this] { return unitNote(); });
        }
        m_scaleForm->addQuantity(
            "underlay-width", Text::tr("Overall length along X"), Unit::Metre, {0.1, 5000},
            [this] { return std::round(drawnSpan().x * 1000) / 1000; },
            [this](double width) {
                if (const double drawn = underlayExtent(m_layers->shown(m_plan.drawing)).size().x; drawn > 0)
                    rescale(width / drawn);
            });
        for (const Axis axis : {Axis::X, Axis::Y}) {
            m_scaleForm->addQuantity(
                axis == Axis::X ? "underlay-x" : "underlay-y",
                axis == Axis::X ? Text::tr("Move along X") : Text::tr("Move along Y"), Unit::Metre, {-1e8, 1e8},
                [this, axis] { return m_shift[axis]; },
                [this, axis](double shift) {
                    (axis == Axis::X ? m_shift.x : m_shift.y) = shift;
                    place();
                    retrace();
                });
        }
        m_scaleForm
            ->addButton("underlay-to-origin", Text::tr("Move the lower left corner to the origin"),
                        [this] { moveToOrigin(); })
            ->setAutoDefault(false);
    }

    void addStoreyFields(bool buildingOpen) {
        Form& form = *m_storeyForm;
        form.setFieldWidth(190);
        const auto retracing = [this](auto& target) {
            return [this, &target](auto value) {
                target = static_cast<std::remove_reference_t<decltype(target)>>(value);
                retrace();
            };
        };
        if (m_importing && buildingOpen)
            form.addChoice(
                "underlay-into", Text::tr("Put it in"), {Text::tr("The open building"), Text::tr("A new building")},
                [this] { return m_intoNew ? 1 : 0; }, retracing(m_intoNew));
        const auto isNew = [this] { return m_intoNew; };
        form.showWhen(form.addQuantity(
                          "underlay-storeys", Text::tr("Number of storeys"), Unit::None, {1, mostStoreys, true},
                          [this] { return m_storeyCount; }, retracing(m_storeyCount)),
                      isNew);
        form.showWhen(form.addQuantity(
                          "underlay-height", Text::tr("Storey height"), Unit::Metre, {1, 20},
                          [this] { return m_storeyHeight; }, retracing(m_storeyHeight)),
                      isNew);
        const Form::Get<QStringList> storeyNames = [this] {
            QStringList names;
            for (const Storey& storey : m_workspace.building().storeys)
                names << storey.name;
            return names;
        };
        form.showWhen(form.addChoice(
                          "underlay-first", Text::tr("From storey"), storeyNames, [this] { return storeys().first; },
                          [this](int first) {
                              chooseStoreys({first, std::max(first, storeys().last)});
                          }),
                      std::not_fn(isNew));
        form.showWhen(form.addChoice(
                          "underlay-last", Text::tr("To storey"), storeyNames, [this] { return storeys().last; },
                          [this](int last) {
                              chooseStoreys({std::min(storeys().first, last), last});
                          }),
                      std::not_fn(isNew));
        form.addCheck(
            "underlay-centre", Text::tr("Move columns onto the beam, wall or grid lines through them"),
            [this] { return m_choices.centreColumns; }, retracing(m_choices.centreColumns));
    }

    StoreyRange storeys() const {
        const int top = std::max(0, (m_intoNew ? m_storeyCount : m_workspace.building().storeyCount()) - 1);
        if (m_intoNew)
            return {0, top};
        return {std::min(m_choices.storeys.first, top), std::min(m_choices.storeys.last, top)};
    }

    void chooseStoreys(StoreyRange range) {
        m_choices.storeys = range;
        retrace();
    }

    void place() { m_placed = placedUnderlay(m_plan.drawing, m_scale, m_shift); }

    void suggestRoles() {
        if (m_importing)
            m_layers->suggestRoles(m_placed);
    }

    void rescale(double scale) {
        m_scale = scale;
        place();
        suggestRoles();
        retrace();
    }

    /// The corner of the traced grid if there is one, since bubbles and dimensions reach beyond it.
    void moveToOrigin() {
        const Grid& grid = m_tracing.grid;
        const Point low = underlayExtent(m_placed).low;
        m_shift = m_shift - Point{grid.x.empty() ? low.x : grid.x.front(), grid.y.empty() ? low.y : grid.y.front()};
        place();
        retrace();
    }

    Building blank() const {
        return blankBuilding(QFileInfo(m_plan.drawing.source).completeBaseName(), m_storeyCount, m_storeyHeight);
    }

    void retrace() {
        m_placed = m_layers->shown(m_placed);
        const Building building = m_intoNew ? blank() : m_workspace.building();
        QString refusal;
        m_tracing = {};
        try {
            m_kept = keptUnderlay(m_placed);
            m_kept.visible = true;
            m_tracing = traceUnderlay(m_placed, {m_layers->roles(), storeys(), m_choices.centreColumns}, building);
        } catch (const InputError& error) {
            refusal = error.message();
        }
        QStringList notes = m_tracing.notes;
        if (m_importing && building.underlay)
            notes << Text::tr("This drawing takes the place of the present underlay.");
        if (!m_plan.leftOut.empty())
            notes << leftOutText(m_plan);
        m_tally->setText(refusal.isEmpty() ? m_tracing.tally() : refusal);
        setTone(m_tally, refusal.isEmpty() ? Tone::Plain : Tone::Bad);
        m_notes->setText(notes.join('\n'));
        m_accept->setEnabled(refusal.isEmpty());
        m_preview->present(m_placed, m_tracing, building);
        m_scaleForm->refresh();
        m_storeyForm->refresh();
    }

    void finish() {
        finishTyping();
        if (!m_accept->isEnabled())
            return;
        const UnderlayOutcome outcome{m_intoNew ? std::optional(blank()) : std::nullopt,
                                      [underlay = m_kept, tracing = m_tracing](Building& building) {
                                          building.underlay = underlay;
                                          addTracing(building, tracing);
                                      }};
        // Taking it may ask a question, or replace the building, which closes this dialog.
        const QPointer<QDialog> alive = this;
        if (const auto take = m_take; take(outcome) && alive)
            accept();
    }

    Workspace& m_workspace;
    std::function<bool(const UnderlayOutcome&)> m_take;
    bool m_importing;
    DxfPlan m_plan;
    double m_scale;
    bool m_intoNew;
    Point m_shift;
    int m_storeyCount = 3;
    Metres m_storeyHeight = 3.5;
    TraceChoices m_choices;

    Underlay m_placed;
    Underlay m_kept;
    Tracing m_tracing;

    UnderlayPreview* m_preview = new UnderlayPreview;
    Form* m_scaleForm = new Form;
    Form* m_storeyForm = new Form;
    QLabel* m_tally = plainLabel();
    QLabel* m_notes = noteLabel();
    LayerList* m_layers = nullptr;
    QPushButton* m_accept = nullptr;
};

} // namespace

void openUnderlayDialog(QWidget* parent, Workspace& workspace, bool buildingOpen, std::optional<DxfPlan> plan,
                        std::function<bool(const UnderlayOutcome&)> take) {
    (new UnderlayDialog(parent, workspace, buildingOpen, std::move(plan), std::move(take)))->show();
}

} // namespace kokoh
