#include "ui/panels/sidebar.hpp"

#include "core/presets/presets.hpp"
#include "ui/toolkit/probe.hpp"
#include "ui/toolkit/surfaces.hpp"

namespace halfway {
namespace {

void draw_presets(Explorer& explorer) {
    const std::string name = explorer.scene().name;
    const float width = column_width(1);
    const bool open =
        dropdown_box("Presets", name.empty() ? "Untitled scene" : name, width).pressed;
    tooltip("Choose a preset.");
    const Menu menu{"presets", open, width};
    if (!menu) return;
    std::string_view group;
    for (const Preset& preset : presets()) {
        if (preset.group != group) {
            group = preset.group;
            ImGui::Dummy(px(0, 28));
            draw_text(group, ImGui::GetItemRectMin() + px(8, 11), {0, 0}, theme::muted,
                      Font::small_bold);
        }
        const std::string& title = preset.scene.name;
        if (menu_item(title + "##Presets/" + preset.name, {}, title == name)) {
            explorer.load(preset.scene);
        }
    }
}

void draw_about(const Panel& panel) {
    if (!folding_heading("About")) return;
    std::string name = panel.scene.name;
    row_label("Name");
    if (text_field("Name", name, "Untitled")) {
        panel.explorer.edit([&](Scene& scene) { scene.name = name; });
    }
    if (!panel.scene.credit.empty()) paragraph(panel.scene.credit, theme::muted, Font::small);
}

}  // namespace

void Sidebar::draw(Explorer& explorer, const ImRect& area) {
    const Region region("sidebar", area, px(16, 10), true);
    expose("sidebar", area);
    draw_presets(explorer);
    const Panel panel{explorer};
    shape_.draw(panel);
    panel.scene.maps.empty() ? draw_jump_panel(panel) : draw_map_panel(panel);
    rule_.draw(panel);
    draw_play_panel(panel);
    view_.draw(panel);
    draw_color_panel(panel);
    draw_about(panel);
}

}  // namespace halfway
