#pragma once

#include <span>

#include <glm/vec3.hpp>

namespace halfway {

/// The room that a figure takes: a box, and a ball that orbiting and perspective turn on.
struct Extent {
    glm::dvec3 low{-1.0, -1.0, 0.0};
    glm::dvec3 high{1.0, 1.0, 0.0};
    glm::dvec3 center{0.0};
    double radius = 1;  ///< Always above 0.
    bool spatial = false;
};

/// No points give the unit circle's extent, and a single place gives a unit ball round it.
Extent extent_of(std::span<const glm::dvec3> points, bool spatial);

}  // namespace halfway
