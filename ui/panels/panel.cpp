#include "ui/panels/panel.hpp"

namespace halfway {

std::optional<double> Panel::key_slider(std::string_view key, SliderSpec spec, double value) const {
    spec.beside = [&, own = std::move(spec.beside)] {
        for (const auto& extension : explorer.extensions) extension->draw_beside(key);
        if (own) own();
    };
    const bool changed = slider(spec, value);
    for (const auto& extension : explorer.extensions) extension->draw_below(key);
    return changed ? std::optional(value) : std::nullopt;
}

float column_width(int columns) {
    const float gaps = ImGui::GetStyle().ItemSpacing.x * float(columns - 1);
    return ImFloor((ImGui::GetContentRegionAvail().x - gaps) / float(columns));
}

void row_label(std::string_view label) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImVec2 size(px(84), ImGui::GetFrameHeight());
    ImGui::Dummy(size);
    draw_text(label, corner + ImVec2(0, size.y / 2), {0, 0.5F}, styled(theme::soft));
    ImGui::SameLine();
    ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
}

}  // namespace halfway
