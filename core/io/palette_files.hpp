// Other programs' palettes. Each reader takes decoded text, and gives at least one colour or throws
// an InputError that names `source` and the line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/color.hpp"

namespace halfway {

/// Fractint's .map.
std::vector<Color> read_fractint_map(std::string_view text, const std::string& source);

bool is_gimp_palette(std::string_view text);

/// GIMP's .gpl. Alpha is dropped.
std::vector<Color> read_gimp_palette(std::string_view text, const std::string& source);

}  // namespace halfway
