// SDL's events, sorted into what ImGui is told and what the explorer is told.
#pragma once

#include <atomic>
#include <optional>

#include "app/window/window.hpp"
#include "ui/workspace.hpp"

namespace halfway {

class Events {
public:
    explicit Events(const Window& window) : window_(window) {}

    /// Ends a `wait`, from any thread.
    void wake();

    /// Sleeps until there is an event, or for so many seconds at most.
    static void wait(std::optional<double> seconds);

    /// Takes the events for one frame. A press, a release or a key has a frame to itself, so that
    /// quick input is not lost between slow frames.
    Happenings take();

    [[nodiscard]] const InputState& input() const { return input_; }
    [[nodiscard]] bool quit_asked() const { return quit_asked_; }
    /// Whether the last `take` met anything that the user did.
    [[nodiscard]] bool user_acted() const { return user_acted_; }
    /// Releases of the Pause key, in all. Tests send it to learn when their input has been taken.
    [[nodiscard]] int markers() const { return markers_; }

private:
    void handle(const SDL_Event& event, Happenings& happenings);
    void move_mouse(int x, int y);

    const Window& window_;
    InputState input_;
    std::atomic<bool> waking_{false};
    bool quit_asked_ = false;
    bool user_acted_ = false;
    int markers_ = 0;
};

}  // namespace halfway
