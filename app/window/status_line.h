#pragma once

#include <QFrame>

namespace kokoh {

class Session;

/// The hint for the tool in hand, running jobs with their progress, and the count of problems.
class StatusLine : public QFrame {
public:
    explicit StatusLine(Session& session);

private:
    QString m_toolHint;
};

} // namespace kokoh
