// Draws a frame when something has happened, and sleeps otherwise.
#include "app/window/loop.hpp"

#include <chrono>
#include <thread>

#include "app/window/events.hpp"
#include "ui/toolkit/probe.hpp"

namespace halfway {
namespace {

using Clock = std::chrono::steady_clock;

/// For drivers that do not wait for the display.
constexpr auto shortest_frame = std::chrono::microseconds(1'000'000 / 75);

double seconds_between(Clock::time_point from, Clock::time_point to) {
    return std::chrono::duration<double>(to - from).count();
}

void report_input(const Events& events, double time) {
    report("time", time);
    report("markers", events.markers());
    report("mouse x", events.input().mouse.x);
    report("mouse y", events.input().mouse.y);
}

}  // namespace

void run_window(const Opening& opening, std::optional<Size> size,
                const std::filesystem::path& picture_folder, Autosave& autosave) {
    Window window(size);
    std::optional<Probe> probe;
    if (const char* file = SDL_getenv("HALFWAY_PROBE")) toolkit().probe = &probe.emplace(file);
    Events events(window);
    bool quit = false;
    Workspace workspace(opening,
                        {.wake = [&] { events.wake(); },
                         .toggle_full_screen = [&] { window.toggle_full_screen(); },
                         .quit = [&] { quit = true; },
                         .picture_folder = picture_folder},
                        autosave);

    const Clock::time_point opened = Clock::now();
    Clock::time_point last_frame = opened;
    request_redraw();
    while (!quit && !events.quit_asked()) {
        Events::wait(std::exchange(toolkit().redraw_in, std::nullopt));
        std::this_thread::sleep_until(last_frame + shortest_frame);
        Happenings happenings = events.take();
        if (!window.visible()) {
            workspace.rest();
            continue;
        }
        const Clock::time_point now = Clock::now();
        happenings.seconds = seconds_between(std::exchange(last_frame, now), now);

        window.begin_frame(events.input());
        if (events.user_acted()) {
            toolkit().last_input_time = ImGui::GetTime();
            request_redraw();  // Controls drawn before the one that acted are a frame behind.
        }
        workspace.draw(happenings);
        if (probe) report_input(events, seconds_between(opened, now));
        window.end_frame();
        if (probe) probe->end_frame();
        window.set_title(workspace.title());
    }
    workspace.finish();
}

}  // namespace halfway
