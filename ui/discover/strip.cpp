#include "ui/discover/strip.hpp"

#include "ui/toolkit/probe.hpp"
#include "ui/toolkit/widgets.hpp"

namespace halfway {
namespace {

float sentence_height(int lines) {
    return lines == 0 ? 0 : static_cast<float>(lines) * font(Font::title)->FontSize + px(8);
}

}  // namespace

float strip_height_for(int lines) {
    return sentence_height(lines) + px(52);
}

void strip_sentence(std::string_view sentence) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float width = ImGui::GetContentRegionAvail().x;
    const float room = sentence_height(2);
    const char* end = sentence.data() + sentence.size();
    for (const Font face : {Font::title, Font::body, Font::small}) {
        ImFont* type = font(face);
        const float height =
            type->CalcTextSizeA(type->FontSize, FLT_MAX, width, sentence.data(), end).y;
        if (height > room && face != Font::small) continue;
        ImGui::GetWindowDrawList()->AddText(type, type->FontSize, corner, theme::text,
                                            sentence.data(), end, width);
        break;
    }
    ImGui::Dummy({width, room - ImGui::GetStyle().ItemSpacing.y});
    report("sentence", sentence);
}

bool close_strip_button() {
    const ButtonStyle style{.icon = Icon::close, .look = Look::quiet};
    align_right(button_width("##Close strip", style));
    const bool clicked = button("##Close strip", style);
    tooltip("Close", "Esc");
    return clicked;
}

}  // namespace halfway
