// A part of the explorer that lives on top of the canvas and the panels, such as the gallery.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "ui/canvas/canvas_view.hpp"

namespace halfway {

class Extension {
public:
    Extension() = default;
    virtual ~Extension() = default;
    Extension(const Extension&) = delete;
    Extension& operator=(const Extension&) = delete;

    /// Once a frame, before anything is drawn.
    virtual void update(double /*seconds*/) {}

    /// While true, `draw_page` fills the canvas's place, in a padded region that scrolls.
    [[nodiscard]] virtual bool has_page() const { return false; }
    virtual void draw_page() {}

    /// Takes a strip of this height off the bottom of the canvas, for `draw_strip` to fill.
    [[nodiscard]] virtual float strip_height() const { return 0; }
    virtual void draw_strip() {}

    /// Draws over the picture and under the handles. Controls go on a Card.
    virtual void draw_overlay(const CanvasView& /*view*/) {}
    /// While true, the canvas shows the bare background under the overlays.
    [[nodiscard]] virtual bool hides_picture() const { return false; }
    /// A click without a drag, perhaps on a target's handle. True keeps it from the canvas.
    virtual bool click(const glm::dvec3& /*point*/, std::optional<int> /*target*/) { return false; }

    /// May add small buttons, each after ImGui::SameLine(), to the label of the slider for a scene
    /// key: "jump.ratio", "jump.twist", "shape.rotation", "view.span", "view.yaw", "view.pitch"
    /// or "view.perspective".
    virtual void draw_beside(std::string_view /*key*/) {}
    /// May add controls under that slider.
    virtual void draw_below(std::string_view /*key*/) {}

    /// Once a frame, after all else and outside any region.
    virtual void draw_dialogs() {}

    /// A file was chosen or dropped. True keeps it from being opened the usual way.
    virtual bool open(const std::filesystem::path& /*file*/) { return false; }

    /// Escape was pressed, or another page wants the canvas. True if that closed something.
    virtual bool dismiss() { return false; }
};

}  // namespace halfway
