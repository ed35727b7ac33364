// Small line drawings, sharp at any scale.
#pragma once

#include "ui/toolkit/imgui.hpp"

namespace halfway {

enum class Icon {
    none,
    play,
    pause,
    step,
    replay,
    undo,
    redo,
    camera,
    gallery,
    atlas,
    lesson,
    dice,
    star,
    star_filled,
    lock,
    unlock,
    plus,
    minus,
    close,
    check,
    left,
    right,
    down,
    menu,
    help,
    folder,
};

/// Draws into the current window, in a square of side `size`.
void draw_icon(Icon icon, ImVec2 center, float size, ImU32 color);

}  // namespace halfway
