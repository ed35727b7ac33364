// From a histogram to a film.
#pragma once

#include "core/image/film.hpp"
#include "core/image/metering.hpp"
#include "core/sampling/stage.hpp"

namespace halfway {

/// A draft of a solid is lit in blocks of pixels, as large as it takes for its few marks to close
/// the surface.
enum class Finish { draft, full };

/// How many rows above and below its own a film needs of the histogram.
int margin_for(const Stage& stage, const Metering& metering);

/// Fills `film` with some rows of the picture, reusing its memory.
void develop(const Stage& stage, const Histogram& histogram, const Metering& metering, Rows rows,
             Finish finish, const Effort& effort, Film& film);

}  // namespace halfway
