#include "solver/equations/equation_graph.h"

#include <cstdint>
#include <numeric>
#include <utility>

namespace kokoh {
namespace {

/// Returns the group of each equation.
std::vector<int> groupEquations(EquationGraph& graph, int equationCount, const std::vector<std::vector<int>>& elements,
                                int firstRetained) {
    // Two different lists with the same hash would only cost a little fill.
    std::vector<std::uint64_t> hashes(equationCount);
    for (std::size_t element = 0; element < elements.size(); ++element) {
        for (const int equation : elements[element]) {
            if (equation >= 0)
                hashes[equation] = hashes[equation] * 0x9E3779B97F4A7C15ULL + element + 1;
        }
    }
    std::vector<int> groupOf(equationCount);
    for (int equation = 0; equation < equationCount; ++equation) {
        if (equation == 0 || equation == firstRetained || hashes[equation] != hashes[equation - 1]) {
            graph.starts.push_back(equation);
            graph.freeCount += equation < firstRetained ? 1 : 0;
        }
        groupOf[equation] = static_cast<int>(graph.starts.size()) - 1;
    }
    graph.starts.push_back(equationCount);
    return groupOf;
}

} // namespace

EquationGraph graphOfEquations(int equationCount, const std::vector<std::vector<int>>& elementEquations,
                               int retainedCount) {
    EquationGraph graph;
    const std::vector<int> groupOf =
        groupEquations(graph, equationCount, elementEquations, equationCount - retainedCount);
    const int elementCount = static_cast<int>(elementEquations.size());
    std::vector<int> seenIn(graph.count(), -1);
    std::vector<int> groups;
    std::vector<int> groupStarts{0};
    std::vector<int> useStarts(graph.count() + 2);
    for (int element = 0; element < elementCount; ++element) {
        for (const int equation : elementEquations[element]) {
            if (equation >= 0 && std::exchange(seenIn[groupOf[equation]], element) != element) {
                groups.push_back(groupOf[equation]);
                ++useStarts[groupOf[equation] + 2];
            }
        }
        groupStarts.push_back(static_cast<int>(groups.size()));
    }
    std::partial_sum(useStarts.begin(), useStarts.end(), useStarts.begin());
    std::vector<int> uses(groups.size());
    for (int element = 0; element < elementCount; ++element) {
        for (int i = groupStarts[element]; i < groupStarts[element + 1]; ++i)
            uses[useStarts[groups[i] + 1]++] = element;
    }
    seenIn.assign(graph.count(), -1);
    graph.neighbourStarts.push_back(0);
    for (int group = 0; group < graph.freeCount; ++group) {
        seenIn[group] = group;
        for (int use = useStarts[group]; use < useStarts[group + 1]; ++use) {
            for (int i = groupStarts[uses[use]]; i < groupStarts[uses[use] + 1]; ++i) {
                if (std::exchange(seenIn[groups[i]], group) != group)
                    graph.neighbours.push_back(groups[i]);
            }
        }
        graph.neighbourStarts.push_back(static_cast<int>(graph.neighbours.size()));
    }
    return graph;
}

} // namespace kokoh
