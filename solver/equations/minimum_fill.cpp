#include "solver/equations/minimum_fill.h"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace kokoh {
namespace {

/// A binary heap whose items can change their score. Among equal scores the lowest item comes first.
class ScoreQueue {
public:
    explicit ScoreQueue(int capacity) : m_slots(capacity, -1) { m_heap.reserve(capacity); }

    bool empty() const { return m_heap.empty(); }
    int least() const { return m_heap.front().second; }

    void set(int item, float score) {
        if (m_slots[item] < 0) {
            m_slots[item] = static_cast<int>(m_heap.size());
            m_heap.emplace_back();
        }
        settle(m_slots[item], {score, item});
    }

    void remove(int item) {
        const int slot = std::exchange(m_slots[item], -1);
        const Entry last = m_heap.back();
        m_heap.pop_back();
        if (last.second != item)
            settle(slot, last);
    }

private:
    using Entry = std::pair<float, int>;

    void put(int slot, Entry entry) {
        m_heap[slot] = entry;
        m_slots[entry.second] = slot;
    }

    void settle(int slot, Entry entry) {
        for (; slot > 0 && entry < m_heap[(slot - 1) / 2]; slot = (slot - 1) / 2)
            put(slot, m_heap[(slot - 1) / 2]);
        const int size = static_cast<int>(m_heap.size());
        for (int child = 2 * slot + 1; child < size; slot = child, child = 2 * slot + 1) {
            child += child + 1 < size && m_heap[child + 1] < m_heap[child] ? 1 : 0;
            if (entry < m_heap[child])
                break;
            put(slot, m_heap[child]);
        }
        put(slot, entry);
    }

    std::vector<Entry> m_heap;
    std::vector<int> m_slots;
};

/// A vertex is a free group, with those that have become indistinguishable from it. Each front that has no parent yet
/// stands for the clique of its border. Retained groups touch so much that they are left out of the scores.
class FillOrderer {
public:
    explicit FillOrderer(const EquationGraph& graph)
        : m_graph(graph), m_vertices(graph.freeCount), m_links(graph.neighbours.size()), m_marks(graph.count(), -1),
          m_queue(graph.freeCount) {
        for (int index = 0; index < graph.freeCount; ++index) {
            Vertex& vertex = m_vertices[index];
            vertex = {.first = graph.neighbourStarts[index], .weight = graph.size(index), .lastMember = index};
            for (const int neighbour : graph.neighboursOf(index)) {
                if (neighbour < graph.freeCount) {
                    m_links[vertex.first + vertex.linkCount++] = neighbour;
                    vertex.degree += graph.size(neighbour);
                }
            }
            m_weightLeft += vertex.weight;
            score(index, 0);
        }
    }

    FrontTree run() {
        while (!m_queue.empty())
            eliminate(m_queue.least());
        return std::move(m_tree);
    }

private:
    struct Vertex {
        int first = 0; ///< into m_links: its fronts, then the vertices that it touches directly
        int frontCount = 0;
        int linkCount = 0;
        int weight = 0; ///< in equations; zero once it is eliminated or merged
        int degree = 0; ///< an upper bound on the weight of its neighbours
        int nextMember = -1;
        int lastMember = 0;
    };

    struct Clique {
        int weight = 0;
        int outside = 0; ///< its weight outside the newest front
        int seenBy = -1;
    };

    int currentFront() const { return static_cast<int>(m_cliques.size()) - 1; }
    std::span<int> linksOf(const Vertex& vertex) { return std::span(m_links).subspan(vertex.first, vertex.linkCount); }

    void score(int index, int cliqueWeight) {
        const Vertex& vertex = m_vertices[index];
        const double fill = 1.0 * (vertex.degree - cliqueWeight) * (vertex.degree + cliqueWeight);
        m_queue.set(index, static_cast<float>(fill / vertex.weight));
    }

    void addToBorder(int group) {
        if (std::exchange(m_marks[group], currentFront()) == currentFront())
            return;
        if (group >= m_graph.freeCount)
            m_retained.push_back(group);
        else if (m_vertices[group].weight > 0)
            m_border.push_back(group);
    }

    void absorb(int child) {
        Front& front = m_tree.fronts[child];
        if (front.parent >= 0)
            return;
        front.parent = currentFront();
        for (int i = front.firstBorder; i < front.end; ++i)
            addToBorder(m_tree.groups[i]);
    }

    void takeAsPivot(int index) {
        m_weightLeft -= std::exchange(m_vertices[index].weight, 0);
        m_queue.remove(index);
        for (int member = index; member >= 0; member = m_vertices[member].nextMember) {
            m_tree.groups.push_back(member);
            for (const int neighbour : m_graph.neighboursOf(member)) {
                if (neighbour >= m_graph.freeCount)
                    addToBorder(neighbour);
            }
        }
    }

    void measureOverlaps() {
        for (const int index : m_border) {
            const Vertex& vertex = m_vertices[index];
            for (const int front : linksOf(vertex).first(vertex.frontCount)) {
                Clique& clique = m_cliques[front];
                if (std::exchange(clique.seenBy, currentFront()) != currentFront())
                    clique.outside = clique.weight;
                clique.outside -= vertex.weight;
            }
        }
    }

    /// Replaces the links that the new front covers by one to it, and bounds the degree outside it.
    void relink(int index) {
        Vertex& vertex = m_vertices[index];
        const std::span<int> links = linksOf(vertex);
        int kept = 0;
        int outside = 0;
        std::uint32_t hash = 0;
        const auto keep = [&](int link, int weight) {
            links[kept++] = link;
            outside += weight;
            hash += link;
        };
        for (const int front : links.first(vertex.frontCount)) {
            if (m_cliques[front].outside == 0)
                absorb(front);
            if (m_tree.fronts[front].parent < 0)
                keep(front, m_cliques[front].outside);
        }
        const int keptFronts = kept;
        for (const int other : links.subspan(vertex.frontCount)) {
            if (m_vertices[other].weight > 0 && m_marks[other] != currentFront())
                keep(other, m_vertices[other].weight);
        }
        if (kept == 0) {
            takeAsPivot(index);
            return;
        }
        // The link that led here from the pivot has gone, so there is room.
        links[kept] = links[keptFronts];
        links[keptFronts] = currentFront();
        vertex.frontCount = keptFronts + 1;
        vertex.linkCount = kept + 1;
        vertex.degree = std::min(vertex.degree, outside);
        m_hashes.emplace_back(hash, index);
    }

    bool haveSameLinks(const Vertex& a, const Vertex& b) {
        return a.linkCount == b.linkCount && a.frontCount == b.frontCount &&
               std::ranges::is_permutation(linksOf(a).first(a.frontCount), linksOf(b).first(b.frontCount)) &&
               std::ranges::is_permutation(linksOf(a).subspan(a.frontCount), linksOf(b).subspan(b.frontCount));
    }

    void mergeTwins() {
        std::ranges::sort(m_hashes);
        for (auto first = m_hashes.begin(); first != m_hashes.end(); ++first) {
            Vertex& vertex = m_vertices[first->second];
            for (auto other = first + 1; vertex.weight > 0 && other != m_hashes.end() && other->first == first->first;
                 ++other) {
                Vertex& twin = m_vertices[other->second];
                if (twin.weight == 0 || !haveSameLinks(vertex, twin))
                    continue;
                vertex.weight += std::exchange(twin.weight, 0);
                m_vertices[vertex.lastMember].nextMember = other->second;
                vertex.lastMember = twin.lastMember;
                m_queue.remove(other->second);
            }
        }
    }

    void eliminate(int pivot) {
        m_cliques.emplace_back();
        m_border.clear();
        m_retained.clear();
        m_hashes.clear();
        Front front{static_cast<int>(m_tree.groups.size())};
        takeAsPivot(pivot);
        const Vertex& own = m_vertices[pivot];
        std::ranges::for_each(linksOf(own).first(own.frontCount), [&](int child) { absorb(child); });
        std::ranges::for_each(linksOf(own).subspan(own.frontCount), [&](int other) { addToBorder(other); });
        measureOverlaps();
        // By now only retained groups can join the border, and they have a list of their own.
        for (const int index : m_border)
            relink(index);
        mergeTwins();
        std::erase_if(m_border, [&](int index) { return m_vertices[index].weight == 0; });
        int& weight = m_cliques.back().weight;
        for (const int index : m_border)
            weight += m_vertices[index].weight;
        front.firstBorder = static_cast<int>(m_tree.groups.size());
        for (const int index : m_border) {
            Vertex& vertex = m_vertices[index];
            vertex.degree = std::min(vertex.degree + weight, m_weightLeft) - vertex.weight;
            score(index, weight - vertex.weight);
            for (int member = index; member >= 0; member = m_vertices[member].nextMember)
                m_tree.groups.push_back(member);
        }
        m_tree.groups.insert(m_tree.groups.end(), m_retained.begin(), m_retained.end());
        front.end = static_cast<int>(m_tree.groups.size());
        m_tree.fronts.push_back(front);
    }

    const EquationGraph& m_graph;
    FrontTree m_tree;
    std::vector<Vertex> m_vertices;
    std::vector<Clique> m_cliques; ///< one for each front
    std::vector<int> m_links;
    std::vector<int> m_marks; ///< for each group, the last front that had it in its border
    ScoreQueue m_queue;
    int m_weightLeft = 0;
    std::vector<int> m_border; ///< of the newest front
    std::vector<int> m_retained;
    std::vector<std::pair<std::uint32_t, int>> m_hashes;
};

} // namespace

FrontTree orderByMinimumFill(const EquationGraph& graph) {
    return FillOrderer(graph).run();
}

} // namespace kokoh
