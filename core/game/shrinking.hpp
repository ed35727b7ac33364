// Whether a game's points settle or fly away.
#pragma once

#include "core/game/game.hpp"

namespace halfway {

struct Shrinking {
    double worst_stretch = 0;  ///< Of any jump in use.
    double rate = 0;           ///< On average, a jump divides distances by e to this power.
};

/// Needs only the game's maps, automaton and occupancy. Throws an InputError if points fly away.
Shrinking shrinking_of(const Game& game);

/// The error for a game whose points fly away, with the range that works where there is one.
[[noreturn]] void refuse_flight(const Game& game);

}  // namespace halfway
