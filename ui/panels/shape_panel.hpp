// Where the targets are: a polygon, a solid, the user's own points, or affine maps.
#pragma once

#include "core/edit/reshape.hpp"
#include "ui/panels/panel.hpp"

namespace halfway {

class ShapePanel {
public:
    void draw(const Panel& panel);

private:
    void choose_kind(const Panel& panel);
    void draw_outline(const Panel& panel);
    void draw_extra_targets(const Panel& panel);
    void reshape(const Panel& panel, const Shape& shape);

    Reshaper reshaper_;
    /// The last of each, to come back to.
    Polygon polygon_;
    Solid solid_ = Solid::tetrahedron;
};

}  // namespace halfway
