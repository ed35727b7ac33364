// Changes to the number of targets. Whatever is listed a target follows, and the rule stays valid.
#pragma once

#include <optional>

#include "core/scene/scene.hpp"

namespace halfway {

/// `scene` on another shape, without its maps. A rule that the shape cannot play is left out.
Scene with_shape(Scene scene, const Shape& shape);

/// As `with_shape`, but it remembers what a run of changes left out, so going back restores it.
class Reshaper {
public:
    Scene reshape(Scene scene, const Shape& shape);

private:
    std::optional<Scene> first_;
    Scene latest_;
};

enum class Place {
    last,
    nearest_side,  ///< Between the two targets whose side it lengthens least. Last, in 3D.
};

/// These turn a polygon or solid into custom points. A new map is a half-size copy toward `point`.
Scene with_target_added(Scene scene, const glm::dvec3& point, Place place);
Scene with_target_removed(Scene scene, int target);

/// The same game, written as one affine map a target.
Scene as_maps(Scene scene);

/// No targets and no rule, in the colours of `scene`.
Scene blank_scene(const Scene& scene);

}  // namespace halfway
