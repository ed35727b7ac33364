#include "ui/explorer.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/edit/target_edits.hpp"
#include "core/presets/presets.hpp"
#include "ui/toolkit/context.hpp"

namespace halfway {
namespace {

/// A preset's title and credit are wrong for any other figure. The user's own names are kept.
bool is_preset(const Scene& scene) {
    return std::ranges::any_of(
        presets(), [&](const Preset& preset) { return preset.scene.name == scene.name; });
}

bool same_figure(Scene a, const Scene& b) {
    a.play = b.play;
    return same_game(a, b);
}

}  // namespace

Explorer::Explorer(Scene scene, Host window)
    : host(std::move(window)), playback(host.wake), tasks(host.wake), editor_(std::move(scene)) {
    bind_commands();
}

void Explorer::bind_commands() {
    const auto travel = [this](void (Editor::*way)()) {
        return [this, way] {
            (editor_.*way)();
            ++scene_changes_;
        };
    };
    commands.bind(CommandId::undo, {.run = travel(&Editor::undo), .why_not = [this] {
                                        return editor_.can_undo() ? "" : "Nothing to undo.";
                                    }});
    commands.bind(CommandId::redo, {.run = travel(&Editor::redo), .why_not = [this] {
                                        return editor_.can_redo() ? "" : "Nothing to redo.";
                                    }});
    commands.bind(CommandId::pause,
                  {[this] { playback.pace().set_paused(!playback.pace().paused()); }});
    commands.bind(CommandId::step, {[this] {
                      playback.pace().set_paused(true);
                      playback.jump();
                  }});
    commands.bind(CommandId::replay, {[this] { playback.replay(); }});
    commands.bind(CommandId::full_screen, {host.toggle_full_screen});
    commands.bind(CommandId::quit, {host.quit});
}

Camera Explorer::camera() const {
    View view = scene().view;
    const std::shared_ptr<const Frame>& frame = playback.frame();
    if (!frame) return {view, Extent{}, canvas_size_};
    if (!view.center) view.center = frame->camera.center();
    if (!view.span) view.span = frame->camera.span();
    return {view, frame->camera.extent(), canvas_size_};
}

View Explorer::orbited(double yaw, double pitch) const {
    View view = camera().orbited(yaw, pitch);
    if (!scene().view.center) view.center.reset();
    if (!scene().view.span) view.span.reset();
    return view;
}

void Explorer::frame_view(const View& view) {
    edit([&](Scene& changed) {
        changed.view.center = view.center;
        changed.view.span = view.span;
    });
}

bool Explorer::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        toasts.complain(in_plain_words(error.what(), error.key()));
    } catch (const std::exception& error) {
        toasts.complain(error.what());
    }
    return false;
}

void Explorer::edit(const Change& change) {
    attempt([&] {
        Scene changed = scene();
        change(changed);
        if (is_preset(scene()) && !same_figure(changed, scene())) {
            changed.name.clear();
            changed.credit.clear();
        }
        editor_.edit(std::move(changed));
    });
}

void Explorer::prolong_gesture() {
    gesture_seconds_left_ = 0.5;
}

void Explorer::drift(const Change& change) {
    drifted_ = attempt([&] {
        Scene changed = scene();
        change(changed);
        editor_.drift(std::move(changed));
    });
    request_redraw();
}

bool Explorer::load(Scene scene) {
    if (!attempt([&] { editor_.replace(std::move(scene)); })) return false;
    ++scene_changes_;
    selected_.reset();
    playback.replay();
    return true;
}

std::optional<int> Explorer::selected() const {
    return selected_ && *selected_ < target_count(scene()) ? selected_ : std::nullopt;
}

void Explorer::begin_frame(double seconds) {
    drifted_ = false;
    gesture_seconds_left_ -= seconds;
    // A new press is a new gesture, even hard on the heels of the wheel.
    const bool pressed = ImGui::IsMouseClicked(0) || ImGui::IsMouseClicked(1);
    if (pressed && gesture_seconds_left_ > -seconds) end_gesture();

    if (playback.receive() && playback.frame()->revision > revision_before_gesture_) {
        editor_.reached(playback.frame()->game->scene());
    }
    tasks.finish_done(toasts);
}

void Explorer::end_frame(bool holding, double seconds) {
    if (gesture_seconds_left_ > 0) {
        request_redraw(gesture_seconds_left_);
    } else if (!holding) {
        end_gesture();
    }
    playback.play(scene(), canvas_size_, changing(), seconds);
    if (!editor_.in_gesture()) revision_before_gesture_ = playback.revision();
}

void Explorer::end_gesture() {
    gesture_seconds_left_ = 0;
    if (!editor_.in_gesture()) return;
    attempt([this] { editor_.end_gesture(); });
    request_redraw();
}

}  // namespace halfway
