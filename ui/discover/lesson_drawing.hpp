// The game drawn over the canvas, in strokes thick enough for a projector.
#pragma once

#include <string_view>

#include "core/render/worker.hpp"
#include "ui/canvas/canvas_view.hpp"

namespace halfway {

/// The trail's marks, large at first and smaller as they multiply. Those that may be visibly off
/// the fractal are hollow. The last can be left out while its jump is still being acted.
void draw_stamps(const CanvasView& view, const Frame& frame, bool without_last);

/// Whether the stamps are all the marks there are, and still larger than the picture would show.
bool stamps_stand_in_for_picture(const Frame& frame);

/// A flat shape's outline, bolder than the canvas has it.
void draw_sides(const CanvasView& view, const Game& game);

/// Rings the target that was picked.
void draw_pick(const CanvasView& view, const Game& game, int target);

/// The line to the target, and the part of it that is jumped. `acted` runs from 0 to 1.
void draw_move(const CanvasView& view, const Game& game, const Move& move, float acted);

void draw_point(const CanvasView& view, ImVec2 place, std::string_view label = {});

/// Crosses out the targets that are not `allowed`.
void draw_crosses(const CanvasView& view, const Game& game, const TargetSet& allowed);

}  // namespace halfway
