// The atlas: a grid of the scenes round this one, or of the ban sets for its shape.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/discover/atlas.hpp"
#include "core/discover/ban_sets.hpp"
#include "ui/discover/page.hpp"

namespace halfway {

class AtlasPage : public Page {
public:
    explicit AtlasPage(Explorer& explorer);

    void draw_page() override;

private:
    enum Sheet { neighbours, bans };

    struct Cell {
        std::string name;
        Scene scene;
        std::string caption;
        ImRect area;
    };

    void draw_controls();
    void choose_axis(const std::string& name, AtlasAxis& axis, AtlasAxis& other);
    void draw_pager();
    void follow_wheel();
    void refresh_bans();

    /// Each draws the labels, and gives the cells that go between them.
    [[nodiscard]] std::vector<Cell> lay_out_neighbours(const ImRect& room) const;
    [[nodiscard]] std::vector<Cell> lay_out_bans(const ImRect& room) const;

    /// Gives the one to enlarge, if there is any.
    const Cell* draw_cells(const std::vector<Cell>& cells);
    void draw_preview(const Cell& cell, const ImRect& room);
    void go_to(const Scene& scene);

    int sheet_ = neighbours;
    AtlasAxis across_{Quantity::twist};
    AtlasAxis down_{Quantity::ratio};

    std::optional<Scene> banned_scene_;  ///< What `ban_sets_` is of, without its own ban.
    std::optional<BanSets> ban_sets_;
    std::vector<Scene> ban_page_;
    std::size_t page_ = 0;
    bool more_pages_ = false;
};

}  // namespace halfway
