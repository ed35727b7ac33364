// Convex polygons in the plane.
#pragma once

#include <vector>

#include <glm/vec2.hpp>

namespace halfway {

/// The corners of the smallest convex polygon round `points`, anticlockwise if y is up.
std::vector<glm::dvec2> convex_hull(std::vector<glm::dvec2> points);

/// Negative if the corners run clockwise.
double area_of(const std::vector<glm::dvec2>& corners);

}  // namespace halfway
