#include "ui/discover/thumbnails.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ui/toolkit/icons.hpp"
#include "ui/toolkit/probe.hpp"
#include "ui/toolkit/theme.hpp"

namespace halfway {
namespace {

float tile_rounding() {
    return px(6);
}

void paint(const Thumbnails::Slot& slot, const ImRect& area) {
    if (slot.texture.empty()) return draw_empty_tile(area, !slot.error.empty());
    slot.texture.draw(area, tile_rounding());
}

}  // namespace

void Thumbnails::update() {
    for (Thumbnail& thumbnail : thumbnailer_.take()) {
        for (auto& [name, slot] : slots_) {
            if (slot.ticket != thumbnail.ticket) continue;
            slot.ticket.reset();
            slot.error = thumbnail.error;
            slot.texture = slot.error.empty() ? Texture(thumbnail.image) : Texture();
        }
    }
    for (auto& [name, slot] : slots_) {
        if (std::exchange(slot.wanted, false) || !slot.ticket) continue;
        thumbnailer_.cancel(*slot.ticket);
        slot = {};
    }
}

Thumbnails::Slot& Thumbnails::want(const std::string& name, const Scene& scene, float width,
                                   Thumbnailer::Turn turn) {
    Slot& slot = slots_[name];
    slot.wanted = true;
    const int side = std::max(static_cast<int>(std::lround(width)), 8);
    if (slot.side == side && slot.scene == scene) return slot;
    // A request keeps its turn and a render runs to its end, so that in a drag all slots move on.
    if (!slot.ticket) {
        slot.ticket = thumbnailer_.request(scene, side, turn);
    } else if (!thumbnailer_.revise(*slot.ticket, scene, side)) {
        return slot;
    }
    slot.scene = scene;
    slot.side = side;
    return slot;
}

const Thumbnails::Slot& Thumbnails::draw(const std::string& name, const Scene& scene,
                                         const ImRect& area) {
    const Slot& slot = want(name, scene, area.GetWidth(), Thumbnailer::Turn::last);
    paint(slot, area);
    return slot;
}

void Thumbnails::draw_enlarged(const std::string& name, const Scene& scene, const ImRect& area) {
    const Slot& large = want("enlarged", scene, area.GetWidth(), Thumbnailer::Turn::next);
    const Slot& small = slots_[name];
    paint(large.ticket && !small.ticket && small.scene == scene ? small : large, area);
}

int Thumbnails::pending() const {
    return static_cast<int>(std::count_if(slots_.begin(), slots_.end(), [](const auto& named) {
        return named.second.ticket.has_value();
    }));
}

TileState tile_button(const std::string& name, const ImRect& area) {
    const ImGuiID id = ImGui::GetID(name.c_str());
    TileState state;
    if (!ImGui::ItemAdd(area, id)) return state;
    bool held = false;
    state.clicked = ImGui::ButtonBehavior(area, id, &state.hovered, &held);
    expose(name);
    draw_keyboard_focus(area);
    return state;
}

void draw_empty_tile(const ImRect& area, bool failed) {
    ImGui::GetWindowDrawList()->AddRectFilled(area.Min, area.Max, theme::panel, tile_rounding());
    if (failed) draw_icon(Icon::close, area.GetCenter(), px(16), theme::faint);
}

void draw_tile_frame(const ImRect& area, bool hovered, bool current) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (!current && !hovered) return list.AddRect(area.Min, area.Max, theme::line, tile_rounding());
    // Outside the picture, where it shows whatever the scene's background is.
    list.AddRect(area.Min - px(2, 2), area.Max + px(2, 2), current ? theme::accent : theme::muted,
                 tile_rounding() + px(2), 0, px(3));
}

}  // namespace halfway
