// The gallery: the user's starred scenes and the presets, in groups, with a search.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/io/starred.hpp"
#include "ui/discover/page.hpp"

namespace halfway {

class GalleryPage : public Page {
public:
    explicit GalleryPage(Explorer& explorer);

    void draw_page() override;

private:
    struct Item {
        std::string name;
        std::string group;
        const Scene* scene = nullptr;
    };

    [[nodiscard]] std::vector<Item> items_found() const;
    void draw_item(const Item& item, const ImRect& area);
    /// True if it was clicked.
    bool draw_star(const Item& item, const ImRect& area, bool hovered);
    void toggle_star(const Scene& scene);

    Starred starred_;
    std::string search_;
    /// Starring moves the list that the items point into, so it waits until they are drawn.
    std::optional<Scene> to_toggle_;
};

}  // namespace halfway
