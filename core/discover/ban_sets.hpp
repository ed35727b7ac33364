// Every `ban` that a scene's shape can have, smallest first.
#pragma once

#include <cstddef>
#include <stop_token>
#include <vector>

#include "core/scene/scene.hpp"

namespace halfway {

/// Whether `ban = [1]` and `ban = [-1]` would draw mirror images of each other. A twist, for one,
/// tells left from right.
bool has_mirror_twins(const Scene& scene);

/// The scene under each of up to `count` bans, from number `first` on. Fewer means that there are
/// no more. It leaves out sets that allow no endless game, and one of each pair of mirror twins.
std::vector<Scene> ban_sets(Scene scene, std::size_t first, std::size_t count,
                            const std::stop_token& stop = {});

}  // namespace halfway
