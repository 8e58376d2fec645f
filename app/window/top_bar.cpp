#include "app/window/top_bar.h"

#include "app/window/main_window.h"
#include "app/window/menus.h"
#include "model/text.h"
#include "views/theme/theme.h"
#include "views/widgets/controls.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenuBar>
#include <QToolButton>

namespace kokoh {

TopBar::TopBar(MainWindow& window) : m_window(window) {
    setObjectName("topBar");
    setProperty("role", "header");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 3, 6, 4);
    layout->setSpacing(1);
    QMenuBar* menus = makeMenuBar(window);
    menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    layout->addWidget(menus, 0, Qt::AlignVCenter);
    for (const char* name : {"save", "undo", "redo"}) {
        auto* button = new QToolButton;
        button->setDefaultAction(menus->findChild<QAction*>(name));
        button->setIconSize({17, 17});
        button->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(button);
    }
    layout->addStretch();

    Session& session = window.session();
    for (const auto& page : session.pages()) {
        const QKeySequence keys = menus->findChild<QAction*>("page-" + page->key())->shortcut();
        const QString tip = (page->title() + "  " + keys.toString(QKeySequence::NativeText)).trimmed();
        QToolButton* step = iconButton("step-" + page->key(), page->key(), tip,
                                       [&session, key = page->key()] { session.showPage(key); });
        step->setText(page->title());
        step->setProperty("role", "step");
        step->setCheckable(true);
        step->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(step);
        m_steps.push_back(step);
    }
    layout->addStretch();

    const bool indonesian = currentLanguage() == Language::Indonesian;
    QToolButton* language = iconButton(
        "switchLanguage", "language", indonesian ? "Switch to English" : "Ganti ke Bahasa Indonesia",
        [&window, indonesian] { window.switchLanguage(indonesian ? Language::English : Language::Indonesian); });
    language->setText(indonesian ? "ID" : "EN");
    language->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QToolButton* look =
        iconButton("switchTheme", "theme", Text::tr("Light or dark"), [&window] { window.switchTheme(!theme().dark); });
    for (QToolButton* button : {language, look}) {
        button->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(button);
    }
    connect(&window, &MainWindow::screenSwitched, this, &TopBar::showSteps);
}

void TopBar::resizeEvent(QResizeEvent*) {
    showSteps();
}

void TopBar::showSteps() {
    Session& session = m_window.session();
    for (std::size_t i = 0; i < m_steps.size(); ++i) {
        m_steps[i]->setEnabled(session.document().isOpen());
        m_steps[i]->setChecked(m_window.showsWorkbench() && session.pages()[i].get() == &session.currentPage());
    }
    // In a narrow window the steps give up their icons, and then their names.
    for (const auto style : {Qt::ToolButtonTextBesideIcon, Qt::ToolButtonTextOnly, Qt::ToolButtonIconOnly}) {
        for (QToolButton* step : m_steps)
            step->setToolButtonStyle(step->isChecked() ? Qt::ToolButtonTextBesideIcon : style);
        if (layout()->sizeHint().width() <= width())
            break;
    }
}

} // namespace kokoh
