// Splits the part of the fractal that is in view into cells.
#pragma once

#include <vector>

#include "core/sampling/cell.hpp"

namespace halfway {

/// As many cells as `marks` marks repay, in no order. They do not depend on the seed.
///
/// They cover the view exactly, with one exception. In a deep zoom on pieces that overlap heavily,
/// countless cells each cover the whole view, and a fair sample of them stands for all.
std::vector<Cell> split_into_cells(const Stage& stage, const Lineage& lineage, std::uint64_t marks,
                                   const Effort& effort);

}  // namespace halfway
