#pragma once

#include "solver/layout/wall_bays.h"

#include <QRandomGenerator>

namespace kokoh {

/// One layout of a LayoutSpace.
struct LayoutChoice {
    std::vector<int> groups; ///< rising; besides the required ones
    int thickness = 0;       ///< an index; all of a layout's walls are alike

    bool operator==(const LayoutChoice&) const = default;
    bool operator<(const LayoutChoice& other) const {
        return std::tie(thickness, groups) < std::tie(other.thickness, other.groups);
    }
};

/// The layouts that a building's search settings allow. Bays that symmetry ties together form a group, taken as one.
class LayoutSpace {
public:
    /// With neither a count nor a length budget, layouts have this many walls.
    static constexpr int usualWallCount = 4;

    /// Throws InputError if the settings allow no layout.
    explicit LayoutSpace(const Building& building);

    /// Without the walls that layouts replace.
    const Building& frame() const { return m_frame; }
    const std::vector<Metres>& thicknesses() const { return m_thicknesses; }
    /// The required ones first.
    std::vector<WallBay> baysOf(const LayoutChoice& choice) const;
    /// The building with those walls, and with the systems that it had.
    Building buildingOf(const LayoutChoice& choice) const;
    /// Every layout; nothing if there are more than `most`.
    std::optional<std::vector<LayoutChoice>> enumerate(int most) const;
    /// These give nothing when their dice lead to no allowed layout.
    std::optional<LayoutChoice> random(QRandomGenerator& dice) const;
    std::optional<LayoutChoice> mutated(LayoutChoice choice, QRandomGenerator& dice) const;
    std::optional<LayoutChoice> crossed(LayoutChoice first, const LayoutChoice& second, QRandomGenerator& dice) const;

private:
    struct Group {
        std::vector<WallBay> bays;
        Metres length = 0;
        int opposite = -1; ///< the group across the plan's centre
    };

    void groupBays(const std::vector<WallBay>& bays, LayoutSymmetry symmetry);
    void refuseIfEmpty() const;
    int wallCount(const std::vector<int>& groups) const;
    bool withinBudget(const std::vector<int>& groups) const;
    bool isComplete(const std::vector<int>& groups) const;
    /// Drops and adds groups at random until the layout is allowed; the first `kept` are dropped last.
    std::optional<LayoutChoice> repaired(LayoutChoice choice, std::size_t kept, QRandomGenerator& dice) const;

    Building m_frame;
    std::vector<Metres> m_thicknesses;
    Group m_required;
    std::vector<Group> m_groups;
    std::optional<int> m_count;
    Metres m_budget;
};

} // namespace kokoh
