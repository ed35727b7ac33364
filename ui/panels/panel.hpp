// What the sidebar's panels are given, and the panels that keep no state.
#pragma once

#include <optional>
#include <string_view>

#include "ui/explorer.hpp"
#include "ui/toolkit/slider.hpp"

namespace halfway {

struct Panel {
    Explorer& explorer;
    /// A copy from the start of the frame, so that an edit pulls nothing from under a loop.
    const Scene scene = explorer.scene();
    const std::optional<int> selected = explorer.selected();

    /// A slider for a scene key, with what the extensions add to it. Gives a new value.
    [[nodiscard]] std::optional<double> key_slider(std::string_view key, SliderSpec spec,
                                                   double value) const;
};

/// All targets' ratio and twist, or everything about the selected one.
void draw_jump_panel(const Panel& panel);
void draw_map_panel(const Panel& panel);
void draw_color_panel(const Panel& panel);
void draw_play_panel(const Panel& panel);

/// The selected target's weight and colour.
void draw_weight_and_color(const Panel& panel, int target);

/// The width of each of so many fields that share a row.
float column_width(int columns);

/// A label on the left of a row, with the next item's width set to the rest.
void row_label(std::string_view label);

}  // namespace halfway
