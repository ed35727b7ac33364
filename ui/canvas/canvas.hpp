// The canvas: the picture, its handles, and what the mouse does to them.
#pragma once

#include <array>
#include <optional>

#include "core/edit/reshape.hpp"
#include "ui/canvas/handles.hpp"
#include "ui/canvas/miniature.hpp"
#include "ui/canvas/picture.hpp"
#include "ui/explorer.hpp"

namespace halfway {

class Canvas {
public:
    explicit Canvas(Explorer& explorer);

    void draw(const ImRect& area, double seconds);

    /// Whether each click adds a target, as it does after "start from empty".
    [[nodiscard]] bool placing() const { return placing_; }
    void stop_placing() { placing_ = false; }

private:
    struct Press {
        int button = 0;
        ImVec2 start;
        ImVec2 latest;
        std::optional<Handle> handle;
        MapFrame box;
        bool dragged = false;
        /// What `structure` was, for a key may change the scene under the mouse.
        std::array<int, 3> structure{};
    };

    void bind_commands();
    void follow_camera(double seconds);
    [[nodiscard]] std::array<int, 3> structure() const;
    [[nodiscard]] MapFrame box() const;

    void begin_press(const Handle* handle);
    void drag(Press& press);
    void drag_handle(const Press& press);
    void click(const Press& press);
    void add_target(Place place);
    void zoom(glm::dvec2 pixel, double notches);
    [[nodiscard]] bool snaps() const;

    void draw_overview();

    Explorer& explorer_;
    Picture picture_;
    Miniature overview_;
    CanvasView view_;
    std::optional<Press> press_;
    bool placing_ = false;
};

}  // namespace halfway
