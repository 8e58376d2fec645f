#include "solver/job_control.h"

#include "model/language.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace kokoh {

void JobControl::advance(double fraction) const {
    if (stop.stop_requested())
        throw Cancelled();
    if (progress)
        progress(fraction);
}

JobControl JobControl::part(double from, double to) const {
    JobControl step = *this;
    if (progress)
        step.progress = [whole = progress, from, to](double fraction) { whole(from + (to - from) * fraction); };
    return step;
}

int JobControl::threadCount() const {
    const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    return threads > 0 ? std::min(threads, cores) : cores;
}

void runSideBySide(int count, const JobControl& control, const std::function<void(int, const JobControl&)>& task) {
    const int workers = std::max(1, std::min(count, control.threadCount()));
    std::vector<std::exception_ptr> failures(count);
    std::vector<double> fractions(count);
    double done = 0;
    std::mutex progressMutex;
    std::atomic<int> next = 0;
    const auto work = [&, language = currentLanguage()] {
        const LanguageScope spoken(language);
        for (int index = next++; index < count; index = next++) {
            const auto report = [&, index](double fraction) {
                const std::scoped_lock lock(progressMutex);
                done += fraction - fractions[index];
                fractions[index] = fraction;
                if (control.progress)
                    control.progress(done / count);
            };
            const JobControl own{control.stop, report, control.threadCount() / workers};
            try {
                own.advance(0);
                task(index, own);
                report(1);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (int i = 1; i < workers; ++i)
            helpers.emplace_back(work);
        work();
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

} // namespace kokoh
