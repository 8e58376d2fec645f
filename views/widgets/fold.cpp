#include "views/widgets/fold.h"

#include "views/theme/theme.h"
#include "views/widgets/controls.h"

#include <QToolButton>

namespace kokoh {

void addFold(Form& form, const QString& name, const QString& title, Form::Get<bool> inUse,
             std::function<void(Form&)> addFields) {
    struct State {
        bool made = false;
        std::optional<bool> chosen; ///< by the user
    };
    const auto state = std::make_shared<State>();
    auto* inner = new Form;
    QToolButton* heading = iconButton(name, "unfold", {}, [&form, inner, state] {
        state->chosen = inner->isHidden();
        form.refresh();
    });
    heading->setText(title);
    heading->setAccessibleName(title);
    heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form.addRow({}, heading);
    form.addRow({}, inner);
    form.onRefresh([=, inUse = std::move(inUse), addFields = std::move(addFields)] {
        const bool used = inUse();
        // Clearing the last value in it must not close it under the user's hand.
        const bool open = state->chosen.value_or(used || inner->isAncestorOf(inner->window()->focusWidget()));
        if (open && !std::exchange(state->made, true))
            addFields(*inner);
        else if (open)
            inner->refresh();
        inner->setHidden(!open);
        heading->setIcon(themedIcon(open ? "fold" : "unfold"));
        QFont font = heading->font();
        font.setWeight(used || open ? QFont::DemiBold : QFont::Normal);
        heading->setFont(font);
    });
}

} // namespace kokoh
