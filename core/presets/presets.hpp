// The gallery: scene files built into the program, in the order of index.txt.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/scene/scene.hpp"

namespace halfway {

struct Preset {
    std::string name;   ///< As `--preset` takes it. The title is `scene.name`.
    std::string group;  ///< The group's title. A group's presets are next to each other.
    Scene scene;
};

const std::vector<Preset>& presets();

/// Throws an InputError that suggests the nearest name.
const Preset& find_preset(std::string_view name);

}  // namespace halfway
