// The little that widgets share. It hangs on the ImGui context, which they all reach anyway.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "ui/toolkit/imgui.hpp"

namespace halfway {

class Probe;

struct ToolkitContext {
    float scale = 1;
    Probe* probe = nullptr;
    std::string why_dimmed;
    bool escaped = false;  ///< Escape was pressed in this frame, and not to leave a field.
    /// This frame's press is the second of a double click. It goes by when the presses were made,
    /// which ImGui cannot know when frames are slow.
    bool double_clicked = false;
    double last_input_time = 0;  ///< By ImGui::GetTime.
    /// The text of number fields that are being typed in.
    std::map<ImGuiID, std::string> drafts;
    /// What was typed into a number field this frame and is no number.
    std::optional<std::string> rejected_text;
    /// Seconds until something wants another frame, without any event.
    std::optional<double> redraw_in;
};

inline ToolkitContext& toolkit() {
    return *static_cast<ToolkitContext*>(ImGui::GetIO().UserData);
}

/// The window sleeps between events. Whatever moves by itself calls this in every frame.
inline void request_redraw(double in_seconds = 0) {
    std::optional<double>& due = toolkit().redraw_in;
    if (!due || in_seconds < *due) due = in_seconds;
}

}  // namespace halfway
