#include "app/window/dialogs.h"

#include "app/log.h"
#include "model/text.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDir>
#include <QLabel>
#include <QPushButton>

namespace kokoh {

int ask(QWidget& window, const QString& question, const QString& detail, const QStringList& answers) {
    QDialog dialog(&window);
    dialog.setObjectName("question");
    dialog.setWindowTitle("Kokoh");
    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins(22, 20, 22, 18);
    layout->setSpacing(10);
    layout->setSizeConstraint(QLayout::SetFixedSize);

    QLabel* heading = plainLabel(question);
    heading->setProperty("role", "subtitle");
    // A broken file can have hundreds of faults, and the buttons must stay on the screen.
    constexpr int mostLines = 12;
    const QStringList lines = detail.split('\n');
    QLabel* body = plainLabel(lines.mid(0, mostLines).join('\n').left(2000) + (lines.size() > mostLines ? "\n…" : ""));
    body->setObjectName("detail");
    body->setTextInteractionFlags(Qt::TextSelectableByMouse);
    for (QLabel* label : {heading, body}) {
        label->setWordWrap(true);
        label->setFixedWidth(440);
        layout->addWidget(label);
    }

    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(0, 10, 0, 0);
    buttons->addStretch();
    int answer = static_cast<int>(answers.size()) - 1;
    for (int index = 0; index < answers.size(); ++index) {
        QPushButton* button = (index == 0 ? primaryButton : textButton)("answer" + QString::number(index),
                                                                        answers[index], [&dialog, &answer, index] {
                                                                            answer = index;
                                                                            dialog.accept();
                                                                        });
        button->setAutoDefault(true);
        buttons->addWidget(button);
    }
    layout->addLayout(buttons);
    dialog.exec();
    return answer;
}

void showAbout(QWidget& window) {
    const QStringList paragraphs{
        Text::tr("Models reinforced-concrete buildings and checks them to SNI 1726, 1727 and 2847."),
        Text::tr("Results are an aid to an engineer's judgement and do not replace it. Free software under the GNU "
                 "General Public License, version 3 or later, with no warranty."),
        Text::tr("Built with Qt, VTK, Eigen, Spectra, CGAL, libxlsxwriter and spdlog."),
        Text::tr("Log file: %1").arg(QDir::toNativeSeparators(logPath()))};
    ask(window, "Kokoh " KOKOH_VERSION, paragraphs.join("\n\n"), {Text::tr("Close")});
}

} // namespace kokoh
