// How often Fractint would pick each map of an .ifs entry.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "core/scene/scene.hpp"

namespace halfway {

/// Sets each map's weight from its written probability, if it has one. Returns nothing, or what to
/// tell the user if the weights had to be made up.
std::string weigh_maps(std::span<Map> maps, std::span<const std::optional<double>> written);

}  // namespace halfway
