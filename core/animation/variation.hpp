// One number of a scene on its way between two bounds.
#pragma once

#include <string>
#include <string_view>

#include "core/animation/quantity.hpp"

namespace halfway {

struct Variation {
    std::string key;  ///< A quantity's key, or any other scene key that holds a number.
    double from = 0;
    double to = 0;

    /// The value `part` of the way along. Zoom and span go by equal factors, so that the picture
    /// grows at a steady pace, and counts stay whole.
    [[nodiscard]] double at(double part) const;

    /// Whether it is an angle that ends where it began.
    [[nodiscard]] bool comes_full_circle() const;

    bool operator==(const Variation&) const = default;
};

/// From "jump.twist=0:0.4rad". Throws an InputError.
Variation parse_variation(std::string_view text);

/// `scene` with the variation's value at `part`. Throws an InputError if the scene has no such key
/// or cannot take the value.
Scene varied(const Scene& scene, const Variation& variation, double part, const Extent& extent);

/// How far along a swing is, from 0 to 1 and back in each whole `phase`. It slows at both ends.
double swing_part(double phase);

/// The phase, from 0 to 1/2, at which a swing is `part` of the way along.
double swing_phase(double part);

/// Bounds to begin with, round the scene's own value, inside which the points do not fly away.
Variation usual_swing(const Scene& scene, Quantity quantity, const Extent& extent);

}  // namespace halfway
