#pragma once

#include "model/building.h"
#include "model/etabs/import_summary.h"
#include "model/problem.h"

namespace kokoh {

struct EtabsImport {
    Building building; ///< with the summary in its notes
    QString version;   ///< of ETABS
    QString units;     ///< such as KN-M
    ImportSummary summary;
    Problems problems; ///< what validate() finds in the building, and any doubt about its names

    /// "Imported from tower.e2k (ETABS 19.1.0, KN-M)."
    QString origin;
};

/// By its ending: .e2k or .$et.
bool isEtabsFile(const QString& path);

/// Throws InputError, naming `source` and the line, if the bytes are not a whole ETABS text model. A building that is
/// returned may still be unsound, so that the window can open it for mending.
EtabsImport parseEtabs(const QByteArray& bytes, const QString& source);
EtabsImport importEtabs(const QString& path);

} // namespace kokoh
