// "Surprise me": a new scene from a seed, measured to be neither dust, blob nor filled polygon.
#pragma once

#include <cstdint>
#include <stop_token>

#include "core/scene/scene.hpp"

namespace halfway {

/// What a surprise keeps of the scene before it. The jump always changes.
struct Locks {
    bool shape = false;  ///< Or the affine maps that take its place.
    bool rule = false;
    bool colors = false;
};

/// The same arguments give the same scene. If the locks leave nothing that passes, it gives the
/// most detailed scene that it tried. Throws an InputError if they leave nothing that can be
/// played.
Scene surprise(std::uint64_t seed, const Scene& before = {}, Locks locks = {},
               const std::stop_token& stop = {});

/// A different one each time, short enough to note down from the scene's name.
std::uint64_t fresh_surprise_seed();

}  // namespace halfway
