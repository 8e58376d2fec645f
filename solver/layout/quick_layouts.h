#pragma once

#include "solver/layout/layout_figures.h"
#include "solver/layout/layout_space.h"

#include <memory>

namespace kokoh {

/// The figures of the full analysis, to rounding, at a fraction of its cost. The frame is meshed once; each set of
/// walls that touch is meshed and condensed once, and a layout factorises only the frame's joints with its sets added.
class QuickLayouts {
public:
    /// The space must outlive it.
    QuickLayouts(const LayoutSpace& space, double torsionLimit);
    ~QuickLayouts();

    /// Nothing where only the full analysis will do. May be called from several threads.
    std::optional<LayoutFigures> measure(const LayoutChoice& choice) const;

private:
    struct Store;
    std::unique_ptr<Store> m_store;
};

} // namespace kokoh
