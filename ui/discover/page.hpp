// A page of thumbnails that takes the canvas's place.
#pragma once

#include <string>
#include <string_view>

#include "ui/discover/thumbnails.hpp"
#include "ui/explorer.hpp"

namespace halfway {

class Page : public Extension {
public:
    void update(double seconds) override;
    [[nodiscard]] bool has_page() const override { return open_; }
    bool dismiss() override;

protected:
    Page(Explorer& explorer, std::string name);

    /// Closes any other page.
    void show();
    /// Makes `command` show and close the page.
    void bind(CommandId command);

    /// The title and the way out. Between them, `controls` draws items that each begin with
    /// ImGui::SameLine().
    void draw_header(std::string_view title, const std::function<void()>& controls);

    Explorer& explorer_;
    Thumbnails thumbnails_;

private:
    std::string name_;
    bool open_ = false;
};

/// Brings the canvas back. False if it was there already.
bool close_pages(Explorer& explorer);
/// And backs out of a close view, in a step that can be undone.
void show_whole_canvas(Explorer& explorer);

/// Lays out captioned square tiles in rows that fill the window's width.
class TileFlow {
public:
    TileFlow();

    /// The place of the next tile's picture. Its caption has two lines underneath.
    ImRect next();
    static void draw_caption(const ImRect& tile, std::string_view caption, bool bright);
    static bool is_in_sight(const ImRect& tile);

private:
    int columns_;
    float side_;
    int placed_ = 0;
    ImVec2 row_;
};

/// Whether each word of `query` is somewhere in `text`, in any case.
bool matches_search(std::string_view text, std::string_view query);

}  // namespace halfway
