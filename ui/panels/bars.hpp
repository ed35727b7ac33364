// The bars above and below the canvas.
#pragma once

#include "ui/explorer.hpp"

namespace halfway {

/// Ways to discover, undo, and ways to save.
void draw_top_bar(Explorer& explorer, const ImRect& area);

/// The pace, and the status line.
void draw_bottom_bar(Explorer& explorer, const ImRect& area);

}  // namespace halfway
