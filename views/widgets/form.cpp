#include "views/widgets/form.h"

#include "model/problem.h"
#include "views/widgets/controls.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QStyle>
#include <QWheelEvent>

namespace kokoh {
namespace {

/// Scrolling a panel must not change the choices that pass under the pointer, nor long choices widen the panel.
class FormChoice : public QComboBox {
public:
    FormChoice() {
        setFocusPolicy(Qt::StrongFocus);
        setMaxVisibleItems(20);
    }
    // Not by a size policy: setting one makes the list at once, which costs more than the rest of a form's row.
    QSize minimumSizeHint() const override {
        return style()->sizeFromContents(QStyle::CT_ComboBox, nullptr, {40, fontMetrics().height()}, this);
    }
    QSize sizeHint() const override { return minimumSizeHint(); }
    void showPopup() override {
        view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + 24, 640));
        QComboBox::showPopup();
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// A check box's own text cannot wrap.
class WrappingCheck : public QCheckBox {
public:
    explicit WrappingCheck(const QString& text) {
        QLabel* label = plainLabel(text);
        label->setWordWrap(true);
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(22, 1, 0, 1);
        layout->addWidget(label);
        setAccessibleName(text);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    }

protected:
    bool hitButton(const QPoint& position) const override { return rect().contains(position); }
    void nextCheckState() override { setCheckState(checkState() == Qt::Checked ? Qt::Unchecked : Qt::Checked); }
};

int gridRowOf(const QGridLayout& grid, QWidget* widget) {
    int row = -1;
    int other = 0;
    if (const int index = grid.indexOf(widget); index >= 0)
        grid.getItemPosition(index, &row, &other, &other, &other);
    return row;
}

} // namespace

Form::Form(QWidget* parent) : QWidget(parent), m_grid(new QGridLayout) {
    m_grid->setHorizontalSpacing(8);
    m_grid->setVerticalSpacing(5);
    m_grid->setColumnStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(m_grid);
    layout->addStretch();
}

void Form::addRow(const QString& label, QWidget* widget) {
    // Every other row is kept for the error of the field above it.
    const int row = 2 * m_rows++;
    if (label.isEmpty()) {
        m_grid->addWidget(widget, row, 0, 1, 2);
        return;
    }
    QLabel* caption = plainLabel(label);
    caption->setWordWrap(true);
    widget->setAccessibleName(label);
    widget->setFixedWidth(m_fieldWidth);
    m_grid->addWidget(caption, row, 0);
    m_grid->addWidget(widget, row, 1);
}

QLabel* Form::addHeading(const QString& text) {
    QLabel* label = headingLabel(text);
    label->setWordWrap(true);
    label->setIndent(0);
    label->setContentsMargins(0, m_rows == 0 ? 0 : 9, 0, 0);
    addRow({}, label);
    return label;
}

QLabel* Form::addNote(Get<QString> get, Tone tone) {
    QLabel* label = noteLabel();
    setTone(label, tone);
    addRow({}, label);
    onRefresh([label, get] {
        label->setText(get());
        label->setHidden(label->text().isEmpty());
    });
    return label;
}

QLabel* Form::addNote(const QString& text) {
    QLabel* label = noteLabel(text);
    addRow({}, label);
    return label;
}

QLabel* Form::addReading(const QString& name, const QString& label, Get<QString> get) {
    QLabel* reading = plainLabel();
    reading->setObjectName(name);
    reading->setWordWrap(true);
    reading->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    reading->setTextInteractionFlags(Qt::TextSelectableByMouse);
    addRow(label, reading);
    onRefresh([reading, get] { reading->setText(get()); });
    return reading;
}

QuantityField* Form::addQuantity(const QString& name, const QString& label, Unit unit, Limits limits,
                                 Get<std::optional<double>> get, Set<double> set) {
    auto* field = new QuantityField(unit, limits);
    field->setObjectName(name);
    addRow(label, field);
    onRefresh([field, get] { field->setValue(get()); });
    connect(field, &QuantityField::valueEdited, this, [this, field, set](std::optional<double> value) {
        if (value)
            apply(field, [&] { set(*value); });
    });
    return field;
}

QuantityField* Form::addOptionalQuantity(const QString& name, const QString& label, Unit unit, Limits limits,
                                         const QString& placeholder, Get<std::optional<double>> get,
                                         Set<std::optional<double>> set) {
    QuantityField* field = addQuantity(name, label, unit, limits, std::move(get), set);
    field->allowBlank(placeholder);
    connect(field, &QuantityField::valueEdited, this, [this, field, set](std::optional<double> value) {
        if (!value)
            apply(field, [&] { set(std::nullopt); });
    });
    return field;
}

QLineEdit* Form::addText(const QString& name, const QString& label, Get<QString> get, Set<QString> set) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    addRow(label, field);
    onRefresh([field, get] {
        if (field->hasFocus() && field->isModified())
            return;
        if (const QString text = get(); text != field->text()) {
            field->setText(text);
            field->setCursorPosition(0);
        }
        showFieldError(field, {});
    });
    connect(field, &QLineEdit::editingFinished, this, [this, field, set] {
        if (!field->isModified())
            return;
        field->setModified(false);
        apply(field, [&] { set(field->text().trimmed()); });
    });
    return field;
}

QComboBox* Form::addChoice(const QString& name, const QString& label, const QStringList& choices, Get<int> get,
                           Set<int> set) {
    return addChoice(name, label, Get<QStringList>([choices] { return choices; }), std::move(get), std::move(set));
}

QComboBox* Form::addChoice(const QString& name, const QString& label, Get<QStringList> choices, Get<int> get,
                           Set<int> set) {
    auto* box = new FormChoice;
    box->setObjectName(name);
    addRow(label, box);
    onRefresh([box, choices, get, shown = QStringList()]() mutable {
        if (const QStringList items = choices(); items != shown) {
            shown = items;
            box->clear();
            box->addItems(items);
        }
        box->setCurrentIndex(get());
        box->setToolTip(plainTip(box->currentText()));
        showFieldError(box, {});
    });
    connect(box, &QComboBox::activated, this, [this, box, set](int index) { apply(box, [&] { set(index); }); });
    return box;
}

QCheckBox* Form::addCheck(const QString& name, const QString& label, Get<std::optional<bool>> get, Set<bool> set) {
    auto* box = new WrappingCheck(label);
    box->setObjectName(name);
    addRow({}, box);
    onRefresh([box, get] {
        showCheckState(*box, get());
        showFieldError(box, {});
    });
    connect(box, &QCheckBox::clicked, this,
            [this, box, set] { apply(box, [&] { set(box->checkState() == Qt::Checked); }); });
    return box;
}

QPushButton* Form::addButton(const QString& name, const QString& text, std::function<void()> action) {
    QPushButton* button = textButton(name, text, [] {});
    connect(button, &QPushButton::clicked, this, [this, button, action] { apply(button, action); });
    addRow({}, button);
    onRefresh([button] { showFieldError(button, {}); });
    return button;
}

QPushButton* Form::addPrimaryButton(const QString& name, const QString& text, std::function<void()> action) {
    QPushButton* button = addButton(name, text, std::move(action));
    button->setProperty("role", "primary");
    return button;
}

void Form::showWhen(QWidget* widget, Get<bool> condition) {
    QWidget* caption = m_grid->itemAtPosition(gridRowOf(*m_grid, widget), 0)->widget();
    onRefresh([widget, caption, condition] {
        const bool shown = condition();
        caption->setVisible(shown);
        widget->setVisible(shown);
    });
}

void Form::onRefresh(std::function<void()> action) {
    m_readers.push_back(std::move(action));
    m_readers.back()();
}

void Form::refresh() {
    for (const auto& read : m_readers)
        read();
}

void Form::showErrorUnder(QWidget* field, const QString& message) {
    const int row = gridRowOf(*m_grid, field) + 1;
    if (row == 0)
        return;
    if (!m_grid->itemAtPosition(row, 0)) {
        QLabel* note = noteLabel();
        note->setObjectName("fieldError");
        setTone(note, Tone::Bad);
        m_grid->addWidget(note, row, 0, 1, 2);
    }
    auto* note = static_cast<QLabel*>(m_grid->itemAtPosition(row, 0)->widget());
    note->setText(message);
    note->setHidden(message.isEmpty());
}

void Form::apply(QWidget* field, const std::function<void()>& change) {
    const QPointer<Form> alive(this);
    try {
        change();
    } catch (const InputError& error) {
        if (alive)
            showFieldError(field, error.message());
        return;
    }
    if (alive)
        refresh();
}

} // namespace kokoh
