#pragma once

#include "model/etabs/e2k_text.h"
#include "model/etabs/import_summary.h"
#include "model/profile.h"

namespace kokoh {

/// A frame section: the depth lies along ETABS's local 2 and the width along local 3.
struct E2kShape {
    Profile profile;
    Metres width = 0;
    Metres depth = 0;
    double weightFactor = 1; ///< the true weight over that of its transformed area, where materials are mixed

    GrossSection gross() const { return profileSection(profile, width, depth); }
};

E2kShape generalShape(const GrossSection& gross);

/// The shapes of a file's frame sections.
class E2kShapes {
public:
    E2kShapes(const E2kText& text, ImportSummary& summary);

    /// The section that stands for an auto-select list or a tapered section; otherwise the one given.
    const E2kRecord& standIn(const E2kRecord& section);
    /// Nothing if neither the file nor the name gives its dimensions.
    std::optional<E2kShape> shapeOf(const E2kRecord& section);

private:
    using Lines = QHash<QString, std::vector<const E2kRecord*>>;
    class Mixture;

    std::optional<E2kShape> designed(const E2kRecord& section);
    std::optional<E2kShape> single(const E2kRecord& section);
    const E2kRecord& materialOf(const E2kRecord& section, const char* key = "MATERIAL") const;

    const E2kText& m_text;
    ImportSummary& m_summary;
    Lines m_designed;
    Lines m_lists;
    Lines m_tapered;
};

struct CatalogueShape {
    E2kShape shape;
    bool estimated = false; ///< from the nominal depth and the weight
};

/// A steel shape known by its name: IPE 300, HE200B, WF400x200x8x13, HSS6X6X1/4, W18X35, UB305x165x40.
std::optional<CatalogueShape> catalogueShape(const QString& name);
/// An I with fillets of that radius.
E2kShape rolledShape(Metres depth, Metres width, Metres web, Metres flange, Metres radius = 0);

Kilopascals e2kModulus(const E2kRecord& material);
KilonewtonsPerCubicMetre e2kUnitWeight(const E2kRecord& material);

} // namespace kokoh
