#include "solver/layout/layout_search.h"

#include "solver/layout/quick_layouts.h"
#include "solver/structure/structure.h"

namespace kokoh {
namespace {

constexpr int layoutsInBatch = 16;
constexpr std::size_t layoutsOffered = 10;
constexpr std::size_t parentCount = 24;
/// Each costs the full analysis of the layouts that are new in it, most of which are soon bettered.
constexpr int reportsInSearch = 16;

/// Mirror images differ only by rounding, which must not decide between them.
long long coarse(double value) {
    return std::llround(value * 1e7);
}

auto rankOf(const FoundLayout& layout) {
    const LayoutFigures& figures = layout.figures;
    return std::tuple(!figures.passes(), coarse(figures.passes() ? figures.wallVolume : figures.worstUsage()),
                      coarse(figures.driftRatio));
}

bool figuresAgree(const LayoutFigures& one, const LayoutFigures& other) {
    const auto alike = [](double a, double b) { return std::abs(a - b) <= 1e-5 * std::max(std::abs(a), 1e-3); };
    return one.systemX == other.systemX && one.systemY == other.systemY && alike(one.wallVolume, other.wallVolume) &&
           alike(one.driftRatio, other.driftRatio) && std::ranges::equal(one.usage, other.usage, alike);
}

class Explorer {
public:
    Explorer(LayoutSearch& search, const LayoutMeasures& measures, const JobControl& control)
        : m_search(search), m_space(*search.space), m_measures(measures), m_control(control),
          m_dice(search.options.seed), m_total(search.options.evaluations) {}

    /// False if the quick measure proved wrong.
    bool run(const SearchListener& listener) {
        const auto all = m_space.enumerate(m_total);
        m_search.exhaustive = all.has_value();
        m_total = all ? static_cast<int>(all->size()) : m_total;
        for (bool more = true; more;) {
            const int size = std::min(layoutsInBatch, m_total - m_evaluated);
            const std::vector<LayoutChoice> batch =
                all ? std::vector(all->begin() + m_evaluated, all->begin() + m_evaluated + size) : breed(size);
            evaluate(batch);
            more = !batch.empty() && m_evaluated < m_total;
            const bool due = m_evaluated == size || (m_evaluated - m_search.evaluated) * reportsInSearch >= m_total;
            if (more && !due && !unconfirmed().empty())
                continue;
            if (!confirmOffers())
                return false;
            m_search.evaluated = m_evaluated;
            m_search.analysedInFull = m_analysedInFull;
            m_search.layouts.clear();
            for (const std::size_t index : m_offered)
                m_search.layouts.push_back(m_kept[index]);
            if (listener)
                listener(m_search);
        }
        return true;
    }

private:
    /// Mostly one of the first few.
    const LayoutChoice& favoured(const std::vector<FoundLayout>& layouts) {
        std::size_t index = 0;
        while (index + 1 < layouts.size() && m_dice.bounded(4) > 0)
            ++index;
        return layouts[index].choice;
    }

    const LayoutChoice& parent() {
        const int source = m_dice.bounded(5);
        if (source == 0)
            return m_kept[m_dice.bounded(static_cast<int>(m_kept.size()))].choice;
        return favoured(source <= 2 && !m_nearMisses.empty() ? m_nearMisses : m_kept);
    }

    std::optional<LayoutChoice> offspring(bool exploring) {
        if (exploring || m_kept.empty() || m_dice.bounded(20) == 0)
            return m_space.random(m_dice);
        const LayoutChoice& first = parent();
        return m_dice.bounded(5) == 0 ? m_space.crossed(first, parent(), m_dice) : m_space.mutated(first, m_dice);
    }

    std::vector<LayoutChoice> breed(int size) {
        std::vector<LayoutChoice> batch;
        for (int attempt = 0; attempt < 200 * size && static_cast<int>(batch.size()) < size; ++attempt) {
            const auto child = offspring(m_evaluated < m_total / 6 || attempt > 100 * size);
            if (child && m_tried.insert(*child).second)
                batch.push_back(*child);
        }
        return batch;
    }

    /// The progress of the next `count` evaluations.
    JobControl stepOf(int count) const {
        return m_control.part(1.0 * m_evaluated / m_total, 1.0 * (m_evaluated + count) / m_total);
    }

    void evaluate(const std::vector<LayoutChoice>& batch) {
        const int count = static_cast<int>(batch.size());
        std::vector<std::optional<LayoutFigures>> quick(count);
        std::vector<std::optional<LayoutFigures>> full(count);
        runSideBySide(count, stepOf(count), [&](int index, const JobControl&) {
            if (m_measures.quick)
                quick[index] = m_measures.quick(batch[index]);
            if (!quick[index])
                full[index] = m_measures.full(batch[index]);
        });
        for (int index = 0; index < count; ++index, ++m_evaluated) {
            m_analysedInFull += quick[index] ? 0 : 1;
            if (const auto& figures = quick[index] ? quick[index] : full[index])
                m_kept.push_back({batch[index], *figures, false, !quick[index]});
        }
        keepBest();
    }

    std::vector<FoundLayout*> unconfirmed() {
        std::vector<FoundLayout*> layouts;
        for (const std::size_t index : m_offered) {
            if (!m_kept[index].confirmed)
                layouts.push_back(&m_kept[index]);
        }
        return layouts;
    }

    bool confirmOffers() {
        for (std::vector<FoundLayout*> layouts = unconfirmed(); !layouts.empty(); layouts = unconfirmed()) {
            runSideBySide(static_cast<int>(layouts.size()), stepOf(0), [&](int index, const JobControl&) {
                FoundLayout& layout = *layouts[index];
                if (const auto full = m_measures.full(layout.choice); full && figuresAgree(*full, layout.figures)) {
                    layout.figures = *full;
                    layout.confirmed = true;
                }
            });
            if (!std::ranges::all_of(layouts, &FoundLayout::confirmed))
                return false;
            m_analysedInFull += static_cast<int>(layouts.size());
            keepBest();
        }
        return true;
    }

    /// Whether another layout, among those that pass if so asked, has no more concrete and no more drift.
    bool isBettered(std::size_t index, bool amongPassing) const {
        const auto costs = [&](std::size_t i) {
            return std::pair(coarse(m_kept[i].figures.wallVolume), coarse(m_kept[i].figures.driftRatio));
        };
        const auto own = costs(index);
        for (std::size_t other = 0; other < m_kept.size(); ++other) {
            const auto theirs = costs(other);
            if ((!amongPassing || m_kept[other].figures.passes()) && theirs.first <= own.first &&
                theirs.second <= own.second && (theirs != own || other < index))
                return true;
        }
        return false;
    }

    /// A better layout most likely lies beside one that fails narrowly with less concrete than the best.
    void keepNearMisses() {
        const auto fails = [](const FoundLayout& layout) { return !layout.figures.passes(); };
        std::ranges::copy_if(m_kept, std::back_inserter(m_nearMisses), fails);
        const double bestVolume = m_kept.empty() || fails(m_kept.front()) ? 0 : m_kept.front().figures.wallVolume;
        std::erase_if(m_nearMisses, [&](const FoundLayout& layout) {
            return coarse(layout.figures.wallVolume) >= coarse(bestVolume);
        });
        std::ranges::stable_sort(m_nearMisses, {}, rankOf);
        const auto alike = [](const FoundLayout& a, const FoundLayout& b) { return rankOf(a) == rankOf(b); };
        m_nearMisses.erase(std::unique(m_nearMisses.begin(), m_nearMisses.end(), alike), m_nearMisses.end());
        m_nearMisses.resize(std::min(m_nearMisses.size(), parentCount));
    }

    void keepBest() {
        std::ranges::stable_sort(m_kept, {}, rankOf);
        keepNearMisses();
        std::vector<FoundLayout> kept;
        m_offered.clear();
        for (std::size_t index = 0; index < m_kept.size(); ++index) {
            FoundLayout& layout = m_kept[index];
            layout.onFront = !isBettered(index, false) || (layout.figures.passes() && !isBettered(index, true));
            const bool mirrorImage = index > 0 && rankOf(layout) == rankOf(m_kept[index - 1]);
            if (!layout.onFront && (mirrorImage || kept.size() >= parentCount))
                continue;
            if (layout.onFront || m_offered.size() < layoutsOffered)
                m_offered.push_back(kept.size());
            kept.push_back(layout);
        }
        m_kept = std::move(kept);
    }

    LayoutSearch& m_search;
    const LayoutSpace& m_space;
    const LayoutMeasures& m_measures;
    const JobControl& m_control;
    QRandomGenerator m_dice;
    int m_total;
    int m_evaluated = 0;
    int m_analysedInFull = 0;
    std::set<LayoutChoice> m_tried;
    std::vector<FoundLayout> m_kept;    ///< the best and the fronts, best first
    std::vector<std::size_t> m_offered; ///< of those
    std::vector<FoundLayout> m_nearMisses;
};

} // namespace

Building LayoutSearch::buildingOf(const FoundLayout& layout) const {
    Building building = space->buildingOf(layout.choice);
    building.seismic->systemX = layout.figures.systemX;
    building.seismic->systemY = layout.figures.systemY;
    return building;
}

LayoutSearch exploreLayouts(std::shared_ptr<const LayoutSpace> space, const LayoutMeasures& measures,
                            const SearchOptions& options, const JobControl& control, const SearchListener& listener) {
    LayoutSearch search{std::move(space), options};
    try {
        if (!Explorer(search, measures, control).run(listener))
            Explorer(search, {measures.full}, control).run(listener);
        search.finished = true;
    } catch (const Cancelled&) {
        search.finished = false;
    }
    return search;
}

LayoutSearch searchLayouts(const Building& building, SearchOptions options, const JobControl& control,
                           const SearchListener& listener) {
    // A fault of the building itself must be reported, not passed over as a fault of each layout.
    measureLayout(building);
    const auto space = std::make_shared<const LayoutSpace>(building);
    if (options.evaluations <= 0)
        options.evaluations =
            std::clamp(1500000 / std::max(1, static_cast<int>(buildStructure(building)->spans.size())), 200, 2500);
    const auto full = [&](const LayoutChoice& choice) -> std::optional<LayoutFigures> {
        try {
            Building candidate = space->buildingOf(choice);
            return fitSystemsAndMeasure(candidate, options.torsionLimit);
        } catch (const InputError&) {
            return std::nullopt;
        }
    };
    const QuickLayouts shortcut(*space, options.torsionLimit);
    const auto quick = [&](const LayoutChoice& choice) { return shortcut.measure(choice); };
    return exploreLayouts(space, {full, quick}, options, control, listener);
}

} // namespace kokoh
