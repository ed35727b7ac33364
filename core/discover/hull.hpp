// Convex polygons and solids.
#pragma once

#include <vector>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace halfway {

/// The corners of the smallest convex polygon round `points`, anticlockwise if y is up.
std::vector<glm::dvec2> convex_hull(std::vector<glm::dvec2> points);

/// Negative if the corners run clockwise.
double area_of(const std::vector<glm::dvec2>& corners);

/// The mean of the corners, which lies inside.
glm::dvec3 middle_of(const std::vector<glm::dvec3>& corners);

/// The faces of the smallest convex solid round a few `points`. Each lists the indices of its
/// corners in order round its edge. Points in one plane have none.
std::vector<std::vector<int>> hull_faces(const std::vector<glm::dvec3>& points);

}  // namespace halfway
