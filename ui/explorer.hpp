// What every part of the window shares: the scene and the ways to change it.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <type_traits>
#include <vector>

#include "core/edit/editor.hpp"
#include "ui/commands.hpp"
#include "ui/extension.hpp"
#include "ui/playback.hpp"
#include "ui/tasks.hpp"
#include "ui/toasts.hpp"

namespace halfway {

/// What the explorer asks of the window that it runs in.
struct Host {
    /// May be called from any thread, and makes the window draw a frame.
    std::function<void()> wake;
    std::function<void()> toggle_full_screen;
    std::function<void()> quit;
    /// Where screenshots and exports go. It may not exist yet.
    std::filesystem::path picture_folder;
};

class Explorer {
public:
    using Change = std::function<void(Scene&)>;

    Explorer(Scene scene, Host window);

    /// The reference lasts, but what is inside the scene moves with every change.
    [[nodiscard]] const Scene& scene() const { return editor_.scene(); }
    /// The scene's view, with what it leaves open taken from the latest picture.
    [[nodiscard]] Camera camera() const;
    /// The scene's view turned by so many degrees. If it is fitted, it stays so.
    [[nodiscard]] View orbited(double yaw, double pitch) const;
    [[nodiscard]] Size canvas_size() const { return canvas_size_; }

    /// All edits until the mouse is let go make one step to undo. A bad one becomes a toast.
    void edit(const Change& change);
    /// An edit of one part: `set(&Scene::tone, &Tone::gamma, 2.0)`.
    template <typename Part, typename Value>
    void set(Part Scene::*part, Value Part::*key, const std::type_identity_t<Value>& value) {
        edit([&](Scene& changed) { changed.*part.*key = value; });
    }
    /// Pans and zooms to `view`, and leaves the 3D camera's angles alone.
    void frame_view(const View& view);
    /// Keeps the gesture open a little longer, for input that has no end, such as the wheel's.
    void prolong_gesture();
    /// A change that cannot be undone, for values that move by themselves. Call it every frame.
    void drift(const Change& change);
    /// Goes to another scene in one step, and lets it emerge. False, with a toast, if it is bad.
    bool load(Scene scene);
    /// Counts loads, undos and redos: whatever moves by itself should stop when it changes.
    [[nodiscard]] int scene_changes() const { return scene_changes_; }
    /// Whether a gesture is under way, or something drifts.
    [[nodiscard]] bool changing() const { return editor_.in_gesture() || drifted_; }
    /// Why there is nothing to save or export; empty if there is something.
    [[nodiscard]] std::string why_no_picture() const {
        return is_blank(scene()) ? "Place some targets first." : "";
    }

    /// Runs `action`. If it throws, a toast says why and the result is false.
    bool attempt(const std::function<void()>& action);

    /// The target whose handle is selected.
    [[nodiscard]] std::optional<int> selected() const;
    void select(std::optional<int> target) { selected_ = target; }

    void begin_frame(double seconds);
    void resize(Size canvas) { canvas_size_ = canvas; }
    /// `holding` says that the mouse or a control is still busy with the gesture.
    void end_frame(bool holding, double seconds);

    bool snapping = false;  ///< Whether handles snap to a grid.
    Host host;
    Commands commands;
    Toasts toasts;
    Playback playback;
    std::vector<std::unique_ptr<Extension>> extensions;
    Tasks tasks;

private:
    void bind_commands();
    void end_gesture();

    Editor editor_;
    Size canvas_size_{1, 1};
    std::optional<int> selected_;
    double gesture_seconds_left_ = 0;
    Revision revision_before_gesture_ = 0;
    bool drifted_ = false;
    int scene_changes_ = 0;
};

}  // namespace halfway
