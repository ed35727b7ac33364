// Renders small pictures in the background. No call here waits for a render.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <deque>
#include <functional>
#include <mutex>
#include <span>
#include <stop_token>
#include <string>
#include <thread>
#include <vector>

#include "core/image/image.hpp"
#include "core/scene/scene.hpp"

namespace halfway {

/// A quick square picture of a scene. Throws as `render_image` does.
Image render_thumbnail(const Scene& scene, int side, const std::stop_token& stop = {});

/// Names a request, for as long as the thumbnailer lives.
enum class Ticket : std::uint64_t {};

struct Thumbnail {
    Ticket ticket{};
    Image image;
    std::string error;  ///< Why there is no image.
};

class Thumbnailer {
public:
    enum class Turn { last, next };

    /// `on_ready` is called on a rendering thread whenever `take` has something new.
    explicit Thumbnailer(std::function<void()> on_ready = {}, int threads = 0);
    ~Thumbnailer();
    Thumbnailer(const Thumbnailer&) = delete;
    Thumbnailer& operator=(const Thumbnailer&) = delete;

    Ticket request(Scene scene, int side, Turn turn = Turn::last);

    /// Changes a request that is still waiting, which keeps its turn. False if it is too late.
    bool revise(Ticket ticket, const Scene& scene, int side);

    /// Withdraws a request, even in mid-render. Its thumbnail never arrives.
    void cancel(Ticket ticket);

    /// The thumbnails finished since the last call.
    std::vector<Thumbnail> take();

private:
    struct Request {
        Ticket ticket{};
        Scene scene;
        int side = 0;
        std::stop_source stop;
    };

    void serve(const std::stop_token& closing);

    std::function<void()> on_ready_;
    std::mutex mutex_;
    std::condition_variable_any requested_;
    std::uint64_t tickets_ = 0;
    std::deque<Request> waiting_;
    std::vector<Request> rendering_;
    std::vector<Thumbnail> finished_;
    std::vector<std::jthread> threads_;  ///< Last, so that they end before the rest is destroyed.
};

/// Has a thumbnailer render them all, as it would for a page, and waits for the last.
std::vector<Thumbnail> render_thumbnails(std::span<const Scene> scenes, int side, int threads = 0);

}  // namespace halfway
