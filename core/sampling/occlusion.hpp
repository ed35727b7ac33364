// Under solid shading, a zoomed view looks through cell behind cell, and only the first few show.
#pragma once

#include <vector>

#include "core/sampling/cell.hpp"

namespace halfway {

/// Drops all but the `count` cells that are least hidden. If it is to be `careful` and one of the
/// others might show, it drops none and gives false.
bool keep_least_hidden(std::vector<Cell>& cells, std::size_t count, bool careful, Size size);

/// Takes mass from the cells in proportion to how well they are hidden.
void favor_front(std::vector<Cell>& cells, Size size);

}  // namespace halfway
