#pragma once

#include <QTextBrowser>

namespace kokoh {

/// Shows the Markdown pages that are compiled into the program, and follows their links. It never leaves the manual.
class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser();

    /// A file of docs/, with or without a heading: "seismic.md#checks".
    void open(const QString& page);
    static QUrl urlOf(const QString& page);
    /// As in a link to it: "Keys and mouse" is "keys-and-mouse".
    static QString anchorOf(const QString& heading);

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override;

private:
    void dressPage();
    void dressBlock(const QTextBlock& block);
    /// Its own, or smaller to be no wider than that.
    QSize pictureSize(const QString& name, int mostWidth);
};

} // namespace kokoh
