#pragma once

#include <memory>

namespace kokoh {

/// Threads that share out loops of a few microseconds each, many thousands of times in one run.
///
/// The caller works too and never waits for a helper to begin, so a loop takes little longer on busy cores than it
/// would alone. Which thread takes an index is left to chance: for results that do not depend on it, let each index
/// write to a place of its own, and add those up in order afterwards.
class WorkerTeam {
public:
    /// The caller counts as one.
    explicit WorkerTeam(int threads);
    ~WorkerTeam();

    /// Calls task(first, end) on stretches that cover 0 to `count` once. It allocates nothing, and the task must not
    /// throw. From one loop to the next, an index mostly stays with the same thread and so in its cache.
    template <class Task>
    void share(int count, const Task& task) {
        if (!m_crew) {
            task(0, count);
            return;
        }
        run(count, &task,
            [](const void* given, int first, int end) { (*static_cast<const Task*>(given))(first, end); });
    }

private:
    using Call = void (*)(const void*, int, int);
    struct Crew;

    void run(int count, const void* task, Call call);

    std::unique_ptr<Crew> m_crew;
};

} // namespace kokoh
