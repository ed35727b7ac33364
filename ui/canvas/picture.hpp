// The worker's film on the graphics card, tone-mapped as it is drawn.
#pragma once

#include <memory>

#include "core/render/worker.hpp"
#include "ui/canvas/canvas_view.hpp"
#include "ui/toolkit/texture.hpp"

namespace halfway {

/// Fills part of the window at once, under all that ImGui draws.
void clear_area(const ImRect& area, ImU32 color);

class Picture {
public:
    /// Throws if the driver cannot compile the shaders.
    Picture();
    ~Picture();
    Picture(const Picture&) = delete;
    Picture& operator=(const Picture&) = delete;

    /// Draws at once, moved and scaled from the frame's camera to the view's. Without a frame it
    /// draws the background alone.
    void paint(const std::shared_ptr<const Frame>& frame, const CanvasView& view, const Tone& tone);

private:
    void place_film(const Frame* frame, const Camera& shown) const;

    unsigned program_ = 0;
    unsigned vertex_array_ = 0;
    Texture colors_;
    Texture densities_;
    std::weak_ptr<const Frame> uploaded_;
};

}  // namespace halfway
