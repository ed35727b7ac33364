#include "ui/discover/atlas_page.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "ui/toolkit/probe.hpp"
#include "ui/toolkit/surfaces.hpp"

namespace halfway {
namespace {

constexpr std::array<Quantity, 3> axis_choices{Quantity::ratio, Quantity::twist, Quantity::sides};
constexpr std::size_t bans_a_page = 24;
constexpr double least_spread = 1.0 / 1024;
constexpr double most_spread = 4;

std::string ban_caption(const Scene& scene) {
    if (scene.rule.ban.empty()) return "No ban";
    return fmt::format("Ban {}", fmt::join(scene.rule.ban, ", "));
}

std::string labelled(Quantity quantity, double value) {
    return fmt::format("{} {}", name_of(quantity), format_quantity(quantity, value));
}

ImRect square_at(ImVec2 corner, float side) {
    return {ImFloor(corner), ImFloor(corner) + ImVec2(side, side)};
}

}  // namespace

AtlasPage::AtlasPage(Explorer& explorer) : Page(explorer, "atlas") {
    bind(CommandId::atlas);
}

void AtlasPage::draw_page() {
    const Scene& scene = explorer_.scene();
    const bool has_jump = why_absent(scene, Quantity::ratio).empty();
    if (!has_jump) sheet_ = bans;
    if (!why_absent(scene, Quantity::sides).empty() &&
        (across_.quantity == Quantity::sides || down_.quantity == Quantity::sides)) {
        across_.quantity = Quantity::twist;
        down_.quantity = Quantity::ratio;
    }

    draw_header("Atlas", [this] { draw_controls(); });
    if (is_blank(scene)) return paragraph("Place some targets first.");
    follow_wheel();
    if (sheet_ == bans) refresh_bans();

    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImRect room(corner, corner + ImGui::GetContentRegionAvail() - px(0, 22));
    draw_cells(sheet_ == bans ? lay_out_bans(room) : lay_out_neighbours(room), room);
    const char* hint =
        sheet_ == bans
            ? "Offsets forbidden from the last pick. Click one to play it."
            : "Click to go there, and again to see it large. The wheel narrows the range.";
    draw_text(shortened(hint, room.GetWidth(), Font::small),
              {room.GetCenter().x, room.Max.y + px(22)}, {0.5F, 1}, theme::muted, Font::small);
}

void AtlasPage::draw_controls() {
    const auto sheet_button = [this](const char* label, Sheet sheet) {
        ImGui::SameLine();
        if (button(label, {.look = sheet_ == sheet ? Look::selected : Look::quiet})) sheet_ = sheet;
    };
    {
        const Dimmed dimmed{std::string(why_absent(explorer_.scene(), Quantity::ratio))};
        sheet_button("Neighbours", neighbours);
        tooltip("The scenes round this one, along two of its numbers");
    }
    sheet_button("Ban sets", bans);
    tooltip("Every ban for this shape, without mirror twins or impossible ones");
    if (ImGui::GetContentRegionAvail().x < px(620)) ImGui::Dummy({0, ImGui::GetFrameHeight()});
    if (sheet_ == bans) return draw_pager();
    ImGui::SameLine(0, px(24));
    choose_axis("Down", down_, across_);
    ImGui::SameLine();
    ImGui::AlignTextToFramePadding();
    text("by", theme::muted);
    ImGui::SameLine();
    choose_axis("Across", across_, down_);
}

void AtlasPage::choose_axis(const std::string& name, AtlasAxis& axis, AtlasAxis& other) {
    std::vector<const char*> names;
    int chosen = 0;
    for (const Quantity quantity : axis_choices) {
        if (quantity == axis.quantity) chosen = static_cast<int>(names.size());
        if (why_absent(explorer_.scene(), quantity).empty())
            names.push_back(name_of(quantity).data());
    }
    ImGui::SetNextItemWidth(px(110));
    if (!dropdown(name, names, chosen)) return;
    if (other.quantity == axis_choices[chosen]) other.quantity = axis.quantity;
    axis.quantity = axis_choices[chosen];
}

void AtlasPage::draw_pager() {
    ImGui::SameLine(0, px(24));
    {
        const Dimmed dimmed(page_ == 0 ? "This is the first page." : "");
        if (button("##Previous page", {.icon = Icon::left, .look = Look::quiet})) --page_;
        tooltip("Fewer bans");
    }
    ImGui::SameLine();
    ImGui::AlignTextToFramePadding();
    text(fmt::format("Page {}", page_ + 1), theme::muted);
    ImGui::SameLine();
    const Dimmed dimmed(more_pages_ ? "" : "This is the last page.");
    if (button("##Next page", {.icon = Icon::right, .look = Look::quiet})) ++page_;
    tooltip("More bans");
}

void AtlasPage::follow_wheel() {
    const float wheel = ImGui::IsWindowHovered() ? ImGui::GetIO().MouseWheel : 0;
    if (sheet_ == neighbours) {
        const double spread = across_.spread * std::exp2(-wheel / 2);
        across_.spread = down_.spread = std::clamp(spread, least_spread, most_spread);
    } else if (wheel < 0 && more_pages_) {
        ++page_;
    } else if (wheel > 0 && page_ > 0) {
        --page_;
    }
    report("atlas spread", across_.spread);
}

void AtlasPage::refresh_bans() {
    Scene scene = unframed(explorer_.scene());
    scene.rule.ban.clear();
    if (banned_scene_ != scene) {
        if (!banned_scene_ || banned_scene_->shape != scene.shape) page_ = 0;
        ban_sets_.emplace(scene);
        banned_scene_ = std::move(scene);
    }
    // One more than a page tells whether there is another.
    for (;; --page_) {
        ban_page_ = ban_sets_->scenes(page_ * bans_a_page, bans_a_page + 1);
        if (!ban_page_.empty() || page_ == 0) break;
    }
    more_pages_ = ban_page_.size() > bans_a_page;
    if (more_pages_) ban_page_.pop_back();
}

std::vector<AtlasPage::Cell> AtlasPage::lay_out_neighbours(const ImRect& room) const {
    const ImVec2 labels = px(56, 22);
    const ImVec2 free = room.GetSize() - labels;
    const float pitch = std::max(std::floor(std::min(free.x, free.y) / atlas_side), px(12));
    const float side = pitch - px(4);
    const float spare = std::max(free.x - pitch * atlas_side - labels.x, 0.0F);
    const ImVec2 first = room.Min + labels + ImVec2(spare / 2, 0);

    const Scene& scene = explorer_.scene();
    const std::vector<double> columns = atlas_values(scene, across_);
    const std::vector<double> rows = atlas_values(scene, down_);
    const auto label = [&](Quantity quantity, double value, ImVec2 place, ImVec2 pivot) {
        const bool own = value == value_of(scene, quantity);
        draw_text(format_quantity(quantity, value), place, pivot,
                  own ? theme::accent : theme::muted, Font::small);
    };
    for (int place = 0; place < atlas_side; ++place) {
        const float along = pitch * static_cast<float>(place) + side / 2;
        label(across_.quantity, columns[place], first + ImVec2(along, -px(5)), {0.5F, 1});
        label(down_.quantity, rows[place], first + ImVec2(-px(8), along), {1, 0.5F});
    }

    std::vector<Cell> cells;
    for (Scene& neighbour : atlas_scenes(scene, across_, down_)) {
        const int column = static_cast<int>(cells.size()) % atlas_side;
        const int row = static_cast<int>(cells.size()) / atlas_side;
        const ImVec2 corner = first + ImVec2(float(column), float(row)) * pitch;
        cells.push_back({std::move(neighbour),
                         labelled(down_.quantity, rows[row]) + "    " +
                             labelled(across_.quantity, columns[column]),
                         square_at(corner, side)});
    }
    return cells;
}

std::vector<AtlasPage::Cell> AtlasPage::lay_out_bans(const ImRect& room) const {
    const ImVec2 margin = px(12, 32);
    const int count = page_ > 0 ? int{bans_a_page} : static_cast<int>(ban_page_.size());
    int columns = 1;
    float side = px(8);
    for (int tried = 1; tried <= count; ++tried) {
        const int rows = (count + tried - 1) / tried;
        const ImVec2 fits = room.GetSize() / ImVec2(float(tried), float(rows)) - margin;
        if (std::floor(std::min(fits.x, fits.y)) < side) continue;
        side = std::floor(std::min(fits.x, fits.y));
        columns = tried;
    }
    const ImVec2 pitch = ImVec2(side, side) + margin;
    const ImVec2 first(room.GetCenter().x - (pitch.x * float(columns) - margin.x) / 2,
                       room.Min.y + px(8));

    std::vector<Cell> cells;
    for (const Scene& scene : ban_page_) {
        const auto place = std::div(static_cast<int>(cells.size()), columns);
        const ImRect area =
            square_at(first + ImVec2(float(place.rem), float(place.quot)) * pitch, side);
        cells.push_back({scene, ban_caption(scene), area});
        TileFlow::draw_caption(area, cells.back().caption, false);
    }
    return cells;
}

void AtlasPage::draw_cells(const std::vector<Cell>& cells, const ImRect& room) {
    const Scene own = unframed(explorer_.scene());
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const Cell& cell = cells[index];
        const std::string name = fmt::format("{}/{}", sheet_ == bans ? "Ban" : "Cell", index);
        const TileState tile = tile_button(name, cell.area);
        const std::string& error = thumbnails_.draw(name, cell.scene, cell.area).error;
        draw_tile_frame(cell.area, tile.hovered, cell.scene == own);
        if (tile.hovered && error.empty()) draw_enlarged(cell, name, room);
        if (tile.hovered && !error.empty()) tooltip(error);
        if (tile.clicked) go_to(cell.scene);
    }
    report("atlas cells", static_cast<double>(cells.size()));
}

void AtlasPage::draw_enlarged(const Cell& cell, const std::string& name, const ImRect& room) {
    const float side =
        std::floor(std::min({px(360), room.GetWidth() * 0.36F, room.GetHeight() / 2}));
    if (side < cell.area.GetWidth() * 1.3F) return;
    // Beside the cell and toward the nearer edge if it fits, where it hides the least.
    const float needed = side + px(44);
    const bool fits_left = cell.area.Min.x - room.Min.x >= needed;
    const bool fits_right = room.Max.x - cell.area.Max.x >= needed;
    const bool left = fits_left && (!fits_right || cell.area.GetCenter().x < room.GetCenter().x);
    const float reach = side / 2 + px(32);
    const float y =
        std::max(room.Min.y + reach, std::min(cell.area.GetCenter().y, room.Max.y - reach));
    const Card card("enlarged", {left ? cell.area.Min.x - px(8) : cell.area.Max.x + px(8), y},
                    {left ? 1.0F : 0.0F, 0.5F}, 0, Card::Mouse::passes);
    const ImRect area = square_at(ImGui::GetCursorScreenPos(), side);
    ImGui::Dummy(area.GetSize());
    expose("Enlarged");
    thumbnails_.draw_enlarged(name, area);
    text(shortened(cell.caption, side, Font::small), theme::text, Font::small);
}

void AtlasPage::go_to(const Scene& scene) {
    if (scene == unframed(explorer_.scene())) {
        dismiss();
    } else {
        explorer_.edit([&](Scene& changed) { changed = scene; });
    }
}

}  // namespace halfway
