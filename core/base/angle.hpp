#pragma once

#include <cmath>
#include <numbers>

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>

namespace halfway {

inline constexpr double degrees_per_radian = 180 / std::numbers::pi;

/// The cosine and sine of an angle in degrees. Right angles come out exact and mirror images come
/// out equal, which keeps symmetric shapes symmetric at any zoom.
inline glm::dvec2 cos_sin(double degrees) {
    const auto sine = [](double angle) {
        angle = std::remainder(angle, 360.0);
        if (std::abs(angle) > 90) angle = std::copysign(180.0, angle) - angle;
        return static_cast<double>(std::sin(angle * (std::numbers::pi_v<long double> / 180)));
    };
    degrees = std::remainder(degrees, 360.0);
    return {sine(90 - std::abs(degrees)), sine(degrees)};
}

/// Turns clockwise on screen, about the z axis.
inline glm::dmat3 clockwise(double degrees) {
    const glm::dvec2 turn = cos_sin(degrees);
    return {turn.x, -turn.y, 0, turn.y, turn.x, 0, 0, 0, 1};
}

}  // namespace halfway
