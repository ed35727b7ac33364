// Writes a game out as the kernels' tables, in local coordinates.
#pragma once

#include "core/sampling/simd/tables.hpp"
#include "core/sampling/stage.hpp"

namespace halfway {

/// The game's maps. A sweep has one more, which sends every point to the origin.
std::vector<Affine> maps_with_origin(const Game& game);

JumpTables tabulate_jumps(const Stage& stage);

/// Every state must have an edge.
PickTables tabulate_picks(const Chain& chain);

/// For `length` picks from `node`.
Route route_through(const Chain& lineage, int node, int length);

PlaceTables tabulate_places(const Stage& stage);

}  // namespace halfway
