// A flat affine map as a frame to drag: the parallelogram that it makes of a reference box.
#pragma once

#include <array>

#include "core/game/extent.hpp"
#include "core/scene/scene.hpp"

namespace halfway {

struct MapFrame {
    glm::dvec2 center{0.0};
    glm::dvec2 right{1.0, 0.0};  ///< From the centre to the middle of a side.
    glm::dvec2 up{0.0, 1.0};

    /// Clockwise in the reference box, from its upper left.
    [[nodiscard]] std::array<glm::dvec2, 4> corners() const {
        return {center - right + up, center + right + up, center + right - up, center - right - up};
    }
};

/// The box round a figure, widened if the figure is a line.
MapFrame reference_box(const Extent& extent);

MapFrame frame_of(const Map& map, const MapFrame& box);

/// Makes `map` take `box` to `frame`.
void fit_to_frame(Map& map, const MapFrame& box, const MapFrame& frame);

/// Turned and scaled about its centre, so that its upper right corner lies at `corner`.
MapFrame with_corner_at(MapFrame frame, glm::dvec2 corner);

}  // namespace halfway
