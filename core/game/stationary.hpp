#pragma once

#include <vector>

#include "core/game/chain.hpp"

namespace halfway {

/// The shares that one more step leaves unchanged, in a chain whose states all reach each other.
/// Small chains are solved outright. Large ones are iterated, and what flows between `groups`
/// (a number from 0 to 255 for each state) is solved outright, however slow that flow is.
std::vector<double> stationary_shares(const Chain& chain, const std::vector<int>& groups);

}  // namespace halfway
