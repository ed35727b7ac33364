// Long work in the background, with a card that shows its progress and can cancel it.
#pragma once

#include <atomic>
#include <functional>
#include <list>
#include <stop_token>
#include <string>
#include <thread>

#include "ui/toasts.hpp"

namespace halfway {

struct TaskControl {
    std::stop_token stop;
    /// Takes the part done, from 0 to 1.
    std::function<void(double)> on_progress;
};

class Tasks {
public:
    /// Runs on the window's thread once the work is done. It may be empty.
    using Finish = std::function<void()>;
    /// Runs on a thread of its own, so it must own all it reads. What it throws becomes a toast.
    using Work = std::function<Finish(const TaskControl&)>;

    /// `wake` may be called from any thread, and makes the window draw a frame.
    explicit Tasks(std::function<void()> wake) : wake_(std::move(wake)) {}

    /// Work with an empty title shows no card. Quitting asks all work to stop and waits for it.
    void start(std::string title, Work work);

    [[nodiscard]] bool idle() const { return tasks_.empty(); }

    void finish_done(Toasts& toasts);
    /// Stacks the cards downward from the area's upper right corner.
    void draw(const ImRect& area);

private:
    struct Task {
        std::string title;
        std::atomic<double> progress{0};
        std::atomic<bool> done{false};
        Finish finish;
        std::jthread thread;  ///< Last, so that it is joined before the rest is destroyed.
    };

    std::function<void()> wake_;
    std::list<Task> tasks_;
};

}  // namespace halfway
