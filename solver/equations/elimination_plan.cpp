#include "solver/equations/elimination_plan.h"

#include "solver/equations/minimum_fill.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace kokoh {
namespace {

/// A front, with the fronts below it that have joined its block.
struct JoinedFront {
    int width = 0;
    int depth = 0;    ///< the equations of its border
    double zeros = 0; ///< stored for the sake of joining
    int home = 0;     ///< the front whose block it is in
    int parent = -1;  ///< the home of its parent
    int blocks = 1;   ///< in its subtree
    int index = 0;    ///< of its supernode
};

/// A child joins its parent while the zeros that this stores stay a small part of the block, and of the update
/// that it would otherwise hand on.
std::vector<JoinedFront> joinFronts(const EquationGraph& graph, const FrontTree& tree) {
    constexpr double smallPart = 0.15;
    const int count = static_cast<int>(tree.fronts.size());
    std::vector<JoinedFront> joined(count);
    for (int index = 0; index < count; ++index) {
        const Front& front = tree.fronts[index];
        for (int i = front.firstPivot; i < front.end; ++i)
            (i < front.firstBorder ? joined[index].width : joined[index].depth) += graph.size(tree.groups[i]);
        joined[index].home = index;
    }
    for (int index = 0; index < count; ++index) {
        JoinedFront& child = joined[index];
        if (tree.fronts[index].parent < 0)
            continue;
        JoinedFront& parent = joined[tree.fronts[index].parent];
        const double added = 1.0 * child.width * (parent.width + parent.depth - child.depth);
        const double zeros = child.zeros + parent.zeros + added;
        const int width = child.width + parent.width;
        if (added > smallPart * child.depth * child.depth || zeros > smallPart * width * (width / 2.0 + parent.depth))
            continue;
        child.home = tree.fronts[index].parent;
        parent.width = width;
        parent.zeros = zeros;
    }
    for (int index = count - 1; index >= 0; --index) {
        joined[index].home = joined[joined[index].home].home;
        if (tree.fronts[index].parent >= 0)
            joined[index].parent = joined[tree.fronts[index].parent].home;
    }
    return joined;
}

/// Gives each block its index in postorder, and returns how many there are.
int numberBlocks(std::vector<JoinedFront>& joined) {
    const int count = static_cast<int>(joined.size());
    int total = 0;
    for (int index = 0; index < count; ++index) {
        if (const JoinedFront& front = joined[index]; front.home == index)
            (front.parent < 0 ? total : joined[front.parent].blocks) += front.blocks;
    }
    std::vector<int> freeEnds(count);
    for (int index = count - 1, rootsEnd = total; index >= 0; --index) {
        JoinedFront& front = joined[index];
        if (front.home != index)
            continue;
        int& end = front.parent < 0 ? rootsEnd : freeEnds[front.parent];
        freeEnds[index] = front.index = end - 1;
        end -= front.blocks;
    }
    return total;
}

} // namespace

EliminationPlan planElimination(int equationCount, const std::vector<std::vector<int>>& elementEquations,
                                int retainedCount) {
    const EquationGraph graph = graphOfEquations(equationCount, elementEquations, retainedCount);
    const FrontTree tree = orderByMinimumFill(graph);
    std::vector<JoinedFront> joined = joinFronts(graph, tree);
    const int blockCount = numberBlocks(joined);
    EliminationPlan plan{std::vector<int>(equationCount), std::vector<Supernode>(blockCount)};
    for (std::size_t index = 0; index < joined.size(); ++index) {
        if (const JoinedFront& front = joined[index]; front.home == index) {
            plan.supernodes[front.index].width = front.width;
            if (front.depth > 0)
                plan.supernodes[front.index].parent = front.parent < 0 ? blockCount : joined[front.parent].index;
        }
    }
    if (retainedCount > 0)
        plan.supernodes.push_back({0, retainedCount});
    for (int first = 0; Supernode & supernode : plan.supernodes)
        supernode.first = std::exchange(first, first + supernode.width);

    // The retained equations are last already.
    std::iota(plan.placeOfEquation.begin(), plan.placeOfEquation.end(), 0);
    const auto appendGroup = [&](std::vector<int>& rows, int place, int group) {
        for (int i = 0; i < graph.size(group); ++i)
            rows.push_back(place + i);
    };
    for (std::size_t index = 0; index < joined.size(); ++index) {
        const JoinedFront& home = joined[joined[index].home];
        Supernode& supernode = plan.supernodes[home.index];
        supernode.rows.reserve(home.width + home.depth);
        for (int i = tree.fronts[index].firstPivot; i < tree.fronts[index].firstBorder; ++i) {
            const int group = tree.groups[i];
            const int place = supernode.first + static_cast<int>(supernode.rows.size());
            std::iota(&plan.placeOfEquation[graph.starts[group]], plan.placeOfEquation.data() + graph.starts[group + 1],
                      place);
            appendGroup(supernode.rows, place, group);
        }
    }
    std::vector<std::pair<int, int>> border;
    for (std::size_t index = 0; index < joined.size(); ++index) {
        if (joined[index].home != index)
            continue;
        border.clear();
        for (int i = tree.fronts[index].firstBorder; i < tree.fronts[index].end; ++i)
            border.emplace_back(plan.placeOfEquation[graph.starts[tree.groups[i]]], tree.groups[i]);
        std::ranges::sort(border, {}, &std::pair<int, int>::first);
        for (const auto& [place, group] : border)
            appendGroup(plan.supernodes[joined[index].index].rows, place, group);
    }
    for (int group = graph.freeCount; group < graph.count(); ++group)
        appendGroup(plan.supernodes.back().rows, graph.starts[group], group);
    return plan;
}

} // namespace kokoh
