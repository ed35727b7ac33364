#include "core/render/worker.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

#include "core/base/error.hpp"
#include "core/render/live_picture.hpp"

namespace halfway {
namespace {

/// Keeps the film of a frame that is no longer needed for the next one, since asking the system
/// for so much memory takes longer than filling it. Frames may outlive the worker.
class FilmStore : public std::enable_shared_from_this<FilmStore> {
public:
    std::shared_ptr<Frame> new_frame() {
        auto frame = std::make_unique<Frame>();
        swap(frame->film);
        return {frame.release(), [store = shared_from_this()](Frame* used) {
                    const std::unique_ptr<Frame> owner(used);
                    if (!used->film.color.empty()) store->swap(used->film);
                }};
    }

private:
    void swap(Film& film) {
        const std::lock_guard lock(mutex_);
        std::swap(film, spare_);
    }

    std::mutex mutex_;
    Film spare_;
};

struct Jumps {
    std::optional<int> target;
    int count = 0;
};

/// What the window has asked for, and the worker's thread has yet to see.
struct Orders {
    Revision revision = 0;
    std::optional<Job> job;
    std::uint64_t allowance = 0;
    std::vector<Jumps> jumps;
    std::stop_token replaced;
};

}  // namespace

class Worker::Impl {
public:
    Impl(std::function<void()> on_frame, int threads)
        : on_frame_(std::move(on_frame)),
          crew_(threads),
          thread_([this](const std::stop_token& dismissed) { work(dismissed); }) {}

    ~Impl() { replace_.request_stop(); }
    Impl(const Impl&) = delete;
    Impl& operator=(const Impl&) = delete;

    Revision restart(Job job) {
        const std::lock_guard lock(mutex_);
        std::exchange(replace_, {}).request_stop();
        const std::uint64_t allowance = job.allowance;
        orders_ = {orders_.revision + 1, std::move(job), allowance, {}, replace_.get_token()};
        if (!newest_is_first_) newest_.reset();
        ordered_.notify_one();
        return orders_.revision;
    }

    void allow(std::uint64_t marks) {
        const std::lock_guard lock(mutex_);
        orders_.allowance = marks;
        ordered_.notify_one();
    }

    void jump(Jumps jumps) {
        const std::lock_guard lock(mutex_);
        if (orders_.revision == 0) return;
        orders_.jumps.push_back(jumps);
        ordered_.notify_one();
    }

    std::shared_ptr<const Frame> take() {
        const std::lock_guard lock(mutex_);
        return std::exchange(newest_, nullptr);
    }

private:
    void work(const std::stop_token& dismissed) {
        while (const std::optional<Orders> orders = await_orders(dismissed)) {
            // A job's first frame is finished even if the job is replaced meanwhile. Otherwise a
            // drag that is faster than the worker would show nothing.
            const Effort effort{&crew_, orders->job ? dismissed : orders->replaced};
            std::shared_ptr<Frame> frame;
            try {
                frame = carry_out(*orders, effort);
            } catch (const Cancelled&) {
                picture_.reset();
            } catch (const InputError& error) {
                frame = failure(error.what(), error.key());
            } catch (const std::bad_alloc&) {
                frame = failure("there is not enough memory for a picture of this size", "");
            }
            if (frame) publish(std::move(frame), *orders);
        }
    }

    std::optional<Orders> await_orders(const std::stop_token& dismissed) {
        std::unique_lock lock(mutex_);
        ordered_.wait(lock, dismissed, [this] {
            return orders_.job || !orders_.jumps.empty() ||
                   (picture_ && !picture_->finished() && picture_->marks() < orders_.allowance);
        });
        if (dismissed.stop_requested()) return std::nullopt;
        return Orders{orders_.revision, std::exchange(orders_.job, std::nullopt), orders_.allowance,
                      std::exchange(orders_.jumps, {}), orders_.replaced};
    }

    std::shared_ptr<Frame> carry_out(const Orders& orders, const Effort& effort) {
        if (orders.job) picture_.emplace(*orders.job, histogram_, effort);
        if (!picture_) return nullptr;
        for (const Jumps& jumps : orders.jumps) picture_->jump(jumps.target, jumps.count, effort);
        picture_->advance(orders.allowance, effort);
        std::shared_ptr<Frame> frame = films_->new_frame();
        picture_->describe(*frame, effort);
        return frame;
    }

    std::shared_ptr<Frame> failure(const std::string& message, const std::string& key) {
        picture_.reset();
        return std::make_shared<Frame>(Frame{.error = message, .error_key = key});
    }

    void publish(std::shared_ptr<Frame> frame, const Orders& orders) {
        frame->revision = orders.revision;
        {
            const std::lock_guard lock(mutex_);
            if (!orders.job && orders.revision != orders_.revision) return;
            // If the first frame was never taken, a later one stands in for it.
            newest_is_first_ = orders.job || (newest_ && newest_is_first_);
            newest_ = std::move(frame);
        }
        if (on_frame_) on_frame_();
    }

    std::function<void()> on_frame_;

    std::mutex mutex_;  ///< Guards this group.
    std::condition_variable_any ordered_;
    Orders orders_;
    std::stop_source replace_;
    std::shared_ptr<const Frame> newest_;
    bool newest_is_first_ = false;

    // Only the worker's thread uses these.
    Crew crew_;
    std::shared_ptr<FilmStore> films_ = std::make_shared<FilmStore>();
    std::unique_ptr<Histogram> histogram_;
    std::optional<LivePicture> picture_;

    std::jthread thread_;  ///< Last, so that it ends before what it uses.
};

Worker::Worker(std::function<void()> on_frame, int threads)
    : impl_(std::make_unique<Impl>(std::move(on_frame), threads)) {}

Worker::~Worker() = default;

Revision Worker::restart(Job job) {
    return impl_->restart(std::move(job));
}

void Worker::allow(std::uint64_t marks) {
    impl_->allow(marks);
}

void Worker::jump(int count) {
    impl_->jump({std::nullopt, count});
}

void Worker::jump_toward(int target) {
    impl_->jump({target, 1});
}

std::shared_ptr<const Frame> Worker::take() {
    return impl_->take();
}

}  // namespace halfway
