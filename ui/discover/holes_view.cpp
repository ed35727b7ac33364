#include "ui/discover/holes_view.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "core/discover/hull.hpp"
#include "core/scene/palette.hpp"
#include "ui/discover/page.hpp"
#include "ui/discover/strip.hpp"
#include "ui/toolkit/probe.hpp"
#include "ui/toolkit/slider.hpp"

namespace halfway {
namespace {

struct Outline {
    std::vector<ImVec2> corners;  ///< Clockwise on the screen, as ImGui's smooth edges need.
    int target = 0;
    double nearness = 0;
    float width = 0;  ///< The side of a square of its area.
};

/// Far pieces first.
std::vector<Outline> outlines_of(const Holes& holes, const CanvasView& view) {
    std::vector<Outline> outlines;
    for (const Piece& piece : holes.pieces) {
        Outline outline{.target = piece.target};
        std::vector<glm::dvec2> places;
        for (const glm::dvec3& corner : piece.corners) {
            const ImVec2 place = view.to_screen(corner);
            places.emplace_back(place.x, place.y);
            if (view.camera.extent().spatial) outline.nearness += view.camera.nearness(corner);
        }
        places = convex_hull(std::move(places));
        outline.width = static_cast<float>(std::sqrt(std::abs(area_of(places))));
        for (const glm::dvec2& place : places) outline.corners.emplace_back(place.x, place.y);
        outlines.push_back(std::move(outline));
    }
    std::stable_sort(outlines.begin(), outlines.end(),
                     [](const Outline& a, const Outline& b) { return a.nearness < b.nearness; });
    return outlines;
}

void fill(const Outline& outline, ImU32 color) {
    ImGui::GetWindowDrawList()->AddConvexPolyFilled(
        outline.corners.data(), static_cast<int>(outline.corners.size()), color);
}

void stroke(const Outline& outline, ImU32 color, float thickness) {
    ImGui::GetWindowDrawList()->AddPolyline(outline.corners.data(),
                                            static_cast<int>(outline.corners.size()), color,
                                            ImDrawFlags_Closed, thickness);
}

void draw_pieces(const Holes& holes, const CanvasView& view, const std::vector<Color>& colors,
                 float cover) {
    ImDrawList* list = ImGui::GetWindowDrawList();
    const ImDrawListFlags flags = list->Flags;
    // Smooth edges would show as seams where a piece was cut.
    if (holes.cut) list->Flags &= ~ImDrawListFlags_AntiAliasedFill;
    for (const Outline& outline : outlines_of(holes, view)) {
        const ImU32 color = packed(colors[outline.target]);
        fill(outline, with_alpha(color, cover));
        if (holes.cut) continue;
        const bool solid = view.camera.extent().spatial;
        const float thickness = std::clamp(outline.width / 24, 1.0F, px(3));
        if (solid || outline.width > px(4) || outline.corners.size() < 3) {
            stroke(outline, solid ? view.paper : color, thickness);
        }
    }
    list->Flags = flags;
}

}  // namespace

HolesView::HolesView(Explorer& explorer) : explorer_(explorer) {
    const auto toggle = [this] {
        open_ = !open_;
        close_pages(explorer_);
    };
    explorer.commands.bind(CommandId::holes, {.run = toggle, .is_on = [this] { return open_; }});
}

void HolesView::update(double /*seconds*/) {
    const std::shared_ptr<const Frame>& frame = explorer_.playback.frame();
    if (!open_ || !frame) {
        game_.reset();
        levels_.clear();
        return;
    }
    if (working_ || (game_ && same_game(game_->scene(), frame->game->scene()))) return;
    working_ = true;
    explorer_.tasks.start("", [this, game = frame->game](const TaskControl&) -> Tasks::Finish {
        return [this, game, levels = holes_levels(*game)]() mutable {
            working_ = false;
            game_ = game;
            levels_ = std::move(levels);
        };
    });
}

void HolesView::draw_overlay(const CanvasView& view) {
    if (!open_ || levels_.empty()) return;
    const int level = shown_level();
    const std::vector<Color> colors = target_colors(explorer_.scene().color, game_->target_count());
    const Outline shape = outlines_of(levels_.front(), view).front();
    fill(shape, with_alpha(view.ink, level == 0 ? 0.3F : 0.07F));
    stroke(shape, with_alpha(view.ink, level == 0 ? 1.0F : 0.45F), px(level == 0 ? 3 : 2));
    const float cover = with_marks_          ? 0.15F
                        : game_->spatial()   ? 1.0F
                        : levels_[level].cut ? 0.8F
                                             : 0.55F;
    if (level > 0) draw_pieces(levels_[level], view, colors, cover);
    report("holes pieces", static_cast<double>(levels_[level].pieces.size()));
}

float HolesView::strip_height() const {
    return open_ ? strip_height_for(2) : 0;
}

void HolesView::draw_strip() {
    strip_sentence(sentence());
    const int deepest = std::max(static_cast<int>(levels_.size()) - 1, 1);
    ImGui::AlignTextToFramePadding();
    text(fmt::format("Level {}", shown_level()), theme::text, Font::bold);
    ImGui::SameLine(px(84));
    if (button("##Fewer jumps", {.icon = Icon::left, .look = Look::quiet})) {
        level_ = std::max(shown_level() - 1, 0);
    }
    ImGui::SameLine();
    double place = static_cast<double>(shown_level()) / deepest;
    const float width = std::clamp(ImGui::GetContentRegionAvail().x - px(250), px(40), px(320));
    if (slider_track("Level", place, width))
        level_ = static_cast<int>(std::lround(place * deepest));
    ImGui::SameLine();
    if (button("##More jumps", {.icon = Icon::right, .look = Look::quiet})) {
        level_ = std::min(shown_level() + 1, deepest);
    }
    ImGui::SameLine(0, px(16));
    checkbox("Show the marks", with_marks_);
    if (close_strip_button()) dismiss();
}

bool HolesView::dismiss() {
    return std::exchange(open_, false);
}

int HolesView::shown_level() const {
    return levels_.empty() ? level_ : std::min(level_, static_cast<int>(levels_.size()) - 1);
}

std::string HolesView::sentence() const {
    if (levels_.empty()) return {};
    const int level = shown_level();
    if (level == 0)
        return "Say that the point is anywhere in this shape. Where can one jump take it?";
    const Holes& holes = levels_[level];
    const std::string jumps = level == 1 ? "one jump" : fmt::format("{} jumps", level);
    if (holes.cut) {
        return fmt::format(
            "After {} it is in a coloured part. The rule allows each jump from some "
            "places only, so the copies have bits missing.",
            jumps);
    }
    return fmt::format(
        "After {} it is in one of these {} copies of the shape, one for each allowed {}. "
        "It cannot land in a gap.",
        jumps, holes.pieces.size(), level == 1 ? "pick" : "run of picks");
}

}  // namespace halfway
