// What the strips under the canvas share: a sentence in large type, over a row of controls.
#pragma once

#include <string_view>

namespace halfway {

/// For a row of controls and so many lines of the sentence.
float strip_height_for(int lines);

/// Always takes two lines' room, so that the controls hold still. A long one gets smaller type.
void strip_sentence(std::string_view sentence);

/// Opens the row of controls, and keeps its width as a number in it changes.
void strip_label(std::string_view label);

/// Like ImGui::SameLine, but the next item, of this height, is level with the last one's middle.
void beside_in_middle(float height, float gap = -1);

/// At the right end of the current row.
bool close_strip_button();

}  // namespace halfway
