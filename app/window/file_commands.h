#pragma once

#include "app/jobs/job_runner.h"
#include "model/building.h"

#include <QString>

class QWidget;

namespace kokoh {

class LostWork;
class Session;

/// Opening and saving, with their questions and their messages. Each returns false if it failed or was called off,
/// and the open building is then as it was.
class FileCommands {
public:
    FileCommands(Session& session, QWidget& window) : m_session(session), m_window(window) {}

    bool open();
    /// A path under ":/examples/" opens as an untitled copy. An ETABS file is read in the background, and replaces the
    /// open building only once that has succeeded.
    bool open(const QString& path);
    void importEtabsFile();
    bool create(Building building);
    bool recover(LostWork& work);
    bool save();
    bool saveAs();
    /// Offers to save unsaved work before it is replaced or closed.
    bool mayLeave();

private:
    bool saveTo(const QString& path);
    void startImport(const QString& path);
    QString askForPath(bool saving);
    QString lastFolder() const;

    Session& m_session;
    QWidget& m_window;
    JobId m_import = 0;
};

} // namespace kokoh
