// Thumbnails for a page: ask for each in every frame, and it appears when it is ready.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "core/discover/thumbnailer.hpp"
#include "ui/toolkit/texture.hpp"

namespace halfway {

class Thumbnails {
public:
    explicit Thumbnails(std::function<void()> wake) : thumbnailer_(std::move(wake)) {}

    struct Slot {
        Scene scene;
        int side = 0;
        std::optional<Ticket> ticket;  ///< While a new picture is on its way.
        Texture texture;               ///< Until then the old one stays, so nothing flashes.
        std::string error;
        bool wanted = false;
    };

    /// Before each frame. Takes what is ready, and withdraws what the last frame did not ask for.
    void update();

    /// Draws the picture of `scene` in the square `area`. `name` tells the slot from the others.
    const Slot& draw(const std::string& name, const Scene& scene, const ImRect& area);

    /// Draws a slot again, larger. The small picture stands in until a sharp one is ready.
    void draw_enlarged(const std::string& name, const Scene& scene, const ImRect& area);

    [[nodiscard]] int pending() const;

private:
    Slot& want(const std::string& name, const Scene& scene, float width, Thumbnailer::Turn turn);

    Thumbnailer thumbnailer_;
    std::map<std::string, Slot> slots_;
};

struct TileState {
    bool clicked = false;
    bool hovered = false;
};

/// A button in the shape of a thumbnail. The keyboard reaches it, and the probe knows its name.
TileState tile_button(const std::string& name, const ImRect& area);

/// In place of a picture that has not come yet, or never will.
void draw_empty_tile(const ImRect& area, bool failed);

/// The frame round a thumbnail, drawn after it.
void draw_tile_frame(const ImRect& area, bool hovered, bool current);

}  // namespace halfway
