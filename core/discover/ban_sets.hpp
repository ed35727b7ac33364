// Every `ban` that a scene's shape can have, smallest first.
#pragma once

#include <cstddef>
#include <vector>

#include "core/scene/scene.hpp"

namespace halfway {

/// Whether `ban = [1]` and `ban = [-1]` would draw mirror images of each other. A twist, for one,
/// tells left from right.
bool has_mirror_twins(const Scene& scene);

/// Leaves out sets that allow no endless game, and one of each pair of mirror twins. A 64-gon has
/// too many sets to list, so they are found as pages are asked for.
class BanSets {
public:
    explicit BanSets(Scene scene);

    /// Up to `count` scenes from number `first` on. Fewer means that there are no more.
    std::vector<Scene> scenes(std::size_t first, std::size_t count);

private:
    void consider_next();
    [[nodiscard]] bool is_second_twin() const;
    void advance();

    Scene scene_;
    bool mirrored_;
    std::vector<int> offsets_;  ///< 0, 1, -1, 2, -2 ...
    std::vector<int> chosen_;   ///< The next set to consider, as rising places in `offsets_`.
    std::vector<std::vector<int>> found_;
    int failures_in_a_row_ = 0;
    bool done_ = false;
};

}  // namespace halfway
