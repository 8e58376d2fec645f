#include "solver/worker_team.h"

#include <atomic>
#include <chrono>
#include <cstdint>
#include <thread>
#include <vector>

namespace kokoh {
namespace {

using TeamClock = std::chrono::steady_clock;
using std::chrono::microseconds;

constexpr int stretchesPerThread = 10;
/// A helper with nothing to do watches for this long, then offers its core to others, then sleeps.
constexpr microseconds helperWatch(20);
constexpr microseconds helperAwake(1000);
/// A caller kept waiting for longer than this, and than its own share took, has a helper that lost its core.
constexpr microseconds stallTime(300);
/// It then works alone for so many times that wait, which bounds what such waits can cost.
constexpr int restAfterStall = 20;

void easeSpin() {
#if defined(__GNUC__) && defined(__x86_64__)
    __builtin_ia32_pause();
#endif
}

} // namespace

/// The stretches that are one thread's to begin with. It takes them from the front, and others from the back.
class alignas(128) StretchQueue {
public:
    void fill(int front, int back) { m_ends.store(front | back << 16, std::memory_order_release); }
    bool isEmpty() const { return isEmpty(m_ends.load(std::memory_order_relaxed)); }

    /// -1 if none is left.
    int take(bool fromFront) {
        for (int ends = m_ends.load(std::memory_order_relaxed); !isEmpty(ends);) {
            if (m_ends.compare_exchange_weak(ends, fromFront ? ends + 1 : ends - (1 << 16), std::memory_order_acquire,
                                             std::memory_order_relaxed))
                return fromFront ? ends & 0xFFFF : (ends >> 16) - 1;
        }
        return -1;
    }

private:
    static bool isEmpty(int ends) { return (ends & 0xFFFF) == ends >> 16; }

    std::atomic<int> m_ends = 0;
};

struct WorkerTeam::Crew {
    explicit Crew(int threads) : queues(threads) {
        for (int thread = 1; thread < threads; ++thread)
            helpers.emplace_back([this, thread] { help(thread); });
    }
    ~Crew() {
        dismissed = true;
        wake();
    }

    void wake() {
        asleep = false;
        ++calls;
        calls.notify_all();
    }
    void work(int thread);
    void help(int thread);

    std::vector<StretchQueue> queues;
    // The loop in hand. A helper reads it only while it holds a stretch, which keeps the caller from moving on.
    alignas(128) const void* task = nullptr;
    Call call = nullptr;
    std::int64_t count = 0;
    std::atomic<int> unfinished = 0;

    alignas(128) std::atomic<bool> asleep = false;
    std::atomic<bool> dismissed = false;
    std::atomic<int> calls = 0;
    TeamClock::time_point aloneUntil;
    std::vector<std::jthread> helpers;
};

void WorkerTeam::Crew::work(int thread) {
    const int threads = static_cast<int>(queues.size());
    const int stretches = threads * stretchesPerThread;
    int done = 0;
    for (int other = 0; other < threads; ++other) {
        StretchQueue& queue = queues[(thread + other) % threads];
        for (int stretch = queue.take(other == 0); stretch >= 0; stretch = queue.take(other == 0), ++done)
            call(task, static_cast<int>(count * stretch / stretches),
                 static_cast<int>(count * (stretch + 1) / stretches));
    }
    if (done > 0)
        unfinished.fetch_sub(done, std::memory_order_release);
}

void WorkerTeam::Crew::help(int thread) {
    for (auto lastBusy = TeamClock::now(); !dismissed;) {
        if (!queues[thread].isEmpty()) {
            work(thread);
            lastBusy = TeamClock::now();
        } else if (const auto idle = TeamClock::now() - lastBusy; idle < helperWatch) {
            easeSpin();
        } else if (idle < helperAwake) {
            std::this_thread::yield();
        } else {
            const int heard = calls;
            asleep = true;
            if (!dismissed)
                calls.wait(heard);
            lastBusy = TeamClock::now();
        }
    }
}

WorkerTeam::WorkerTeam(int threads) {
    constexpr int mostThreads = 256;
    if (threads > 1)
        m_crew = std::make_unique<Crew>(std::min(threads, mostThreads));
}

WorkerTeam::~WorkerTeam() = default;

void WorkerTeam::run(int count, const void* task, Call call) {
    Crew& crew = *m_crew;
    const auto start = TeamClock::now();
    if (start < crew.aloneUntil) {
        call(task, 0, count);
        return;
    }
    const int threads = static_cast<int>(crew.queues.size());
    crew.task = task;
    crew.call = call;
    crew.count = count;
    crew.unfinished.store(threads * stretchesPerThread, std::memory_order_relaxed);
    for (int thread = threads - 1; thread >= 0; --thread)
        crew.queues[thread].fill(thread * stretchesPerThread, (thread + 1) * stretchesPerThread);
    if (crew.asleep)
        crew.wake();
    crew.work(0);

    const auto finished = TeamClock::now();
    const auto patience = std::max<TeamClock::duration>(stallTime, finished - start);
    bool stalled = false;
    while (crew.unfinished.load(std::memory_order_acquire) > 0) {
        stalled = TeamClock::now() - finished > patience;
        stalled ? std::this_thread::yield() : easeSpin();
    }
    if (stalled) {
        const auto now = TeamClock::now();
        crew.aloneUntil = now + restAfterStall * (now - finished);
    }
}

} // namespace kokoh
