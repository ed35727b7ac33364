// The scene being edited, with undo by snapshot: one step a gesture.
#pragma once

#include <deque>
#include <exception>
#include <optional>
#include <utility>

#include "core/scene/scene.hpp"

namespace halfway {

/// True of "start from empty" until the first target is placed. It can be edited but not played.
bool is_blank(const Scene& scene);

/// Throws the InputError that says why the scene cannot be played, if it cannot.
void check_playable(const Scene& scene);
bool is_playable(const Scene& scene);

/// Whether two scenes make the same marks in the same colours, however they are named and toned.
bool same_marks(Scene a, const Scene& b);

/// Whether two scenes play the same game, however it is looked at.
bool same_game(const Scene& a, const Scene& b);

class Editor {
public:
    explicit Editor(Scene scene) : scene_(std::move(scene)) {}

    [[nodiscard]] const Scene& scene() const { return scene_; }

    /// Begins a gesture or carries it on. An invalid scene is refused with an InputError, but one
    /// that cannot be played is let through: a drag may cross such values on its way.
    void edit(Scene scene);

    /// Changes the scene without a step to undo, for values that move by themselves.
    void drift(Scene scene);

    [[nodiscard]] bool in_gesture() const { return before_gesture_.has_value(); }

    /// Notes a scene of this gesture that turned out to be playable.
    void reached(const Scene& playable);

    /// Makes the gesture one step. If it ends on a scene that cannot be played, it falls back to
    /// the last one `reached`, or to where it began, and throws the InputError.
    void end_gesture();

    /// Takes a whole new scene as one step. Throws an InputError, and changes nothing, if it is
    /// neither blank nor playable.
    void replace(Scene scene);

    [[nodiscard]] bool can_undo() const { return !past_.empty() || in_gesture(); }
    [[nodiscard]] bool can_redo() const { return !future_.empty() && !in_gesture(); }
    void undo();
    void redo();

private:
    /// As `end_gesture`, but gives the error instead of throwing it.
    std::exception_ptr settle();
    void remember(Scene before);

    Scene scene_;
    std::optional<Scene> before_gesture_;
    std::optional<Scene> reached_;
    std::deque<Scene> past_;
    std::deque<Scene> future_;
};

}  // namespace halfway
