// Solid shading: the nearest mark of each pixel, lit by the lie of the surface round it.
#pragma once

#include "core/image/film.hpp"
#include "core/image/metering.hpp"
#include "core/sampling/stage.hpp"

namespace halfway {

/// How far, in pixels, a surface casts its shade.
int lighting_margin(Size size);

/// The side of the blocks of pixels that so many marks can cover a solid's whole front with.
int block_for(const Stage& stage, std::uint64_t marks);

/// Fills a film that already has the size of `rows`. Blocks above 1 need the whole picture.
void light(const Stage& stage, const Histogram& histogram, const Metering& metering, Rows rows,
           int block, const Effort& effort, Film& film);

}  // namespace halfway
