// The mathematics shown beside the picture.
#pragma once

#include <optional>

#include "core/game/game.hpp"

namespace halfway {

struct Dimension {
    double value = 0;
    /// The pieces are not known to stay apart. Where they overlap, the true dimension may be less.
    bool upper_bound = false;
};

/// The similarity dimension. It has no meaning under place rules, or unless every jump shrinks
/// all directions alike.
std::optional<Dimension> dimension_of(const Game& game);

/// The ratio at which a regular polygon's copies just touch. Other shapes have none.
std::optional<double> touching_ratio(const Scene& scene);

}  // namespace halfway
