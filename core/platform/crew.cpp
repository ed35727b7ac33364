#include "core/platform/crew.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "core/base/error.hpp"
#include "core/platform/machine.hpp"

namespace halfway {

Crew::Crew(int threads) {
    // Threads far beyond the cores would only wait for each other.
    const int wanted = threads > 0 ? std::min(threads, 4 * core_count() + 8) : core_count();
    try {
        for (int seat = 1; seat < wanted; ++seat) {
            hands_.emplace_back([this, seat](const std::stop_token& stop) { serve(stop, seat); });
        }
    } catch (const std::system_error&) {
        // The system has no more threads to give, and fewer do the same work.
    }
}

void Crew::run(std::size_t count, const Task& task) {
    std::unique_lock lock(mutex_);
    task_ = &task;
    count_ = count;
    next_ = 0;
    lock.unlock();
    if (count > 1) changed_.notify_all();
    take_tasks(task, 0);

    // A hand that has not woken by now is not waited for.
    lock.lock();
    task_ = nullptr;
    changed_.wait(lock, [this] { return busy_ == 0; });
    if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Crew::serve(const std::stop_token& dismissed, int seat) {
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, dismissed, [this] { return task_ != nullptr && next_ < count_; })) {
        const Task& task = *task_;
        ++busy_;
        lock.unlock();
        take_tasks(task, seat);
        lock.lock();
        if (--busy_ == 0) changed_.notify_all();
    }
}

void Crew::take_tasks(const Task& task, int seat) {
    try {
        for (std::size_t number = next_++; number < count_; number = next_++) task(number, seat);
    } catch (...) {
        const std::lock_guard lock(mutex_);
        next_ = count_;
        if (!failure_) failure_ = std::current_exception();
    }
}

void Effort::check() const {
    if (stop.stop_requested()) throw Cancelled();
}

void Effort::run(std::size_t count, const Task& task) const {
    crew->run(count, [&](std::size_t number, int seat) {
        check();
        task(number, seat);
        if (seat == 0 && pulse) pulse();
    });
}

}  // namespace halfway
