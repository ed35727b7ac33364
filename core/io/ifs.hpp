// Fractint's .ifs files: named lists of affine maps, in 2D and 3D.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "core/io/entry.hpp"

namespace halfway {

/// Reads decoded text. A faulty entry has a note in place of a scene, and never costs the rest.
/// Bare rows make one entry, which is named after the file.
std::vector<Entry> read_ifs(std::string_view text, const std::filesystem::path& file);

}  // namespace halfway
