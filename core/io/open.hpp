// Opens any file that Halfway understands: .toml, its own .png, .ifs, .csv, .map and .gpl.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "core/io/entry.hpp"

namespace halfway {

/// Holds either entries or colours.
struct OpenedFile {
    /// One, or as many as an .ifs file has, faulty ones included. At least one has a scene.
    std::vector<Entry> entries;
    /// A palette file's colours, for the current scene's `color.palette`.
    std::vector<Color> colors;
    std::string source;  ///< The file's name, for messages.
};

/// Throws an InputError that names the file and the cause.
OpenedFile open_file(const std::filesystem::path& path);

/// As `open_file`, for a file already read. `name` gives its kind, by its extension.
OpenedFile open_bytes(std::string_view bytes, const std::filesystem::path& name);

/// The entry called `name`, in any case; without a name, the first that has a scene. The result
/// has a scene. Throws an InputError otherwise, as it does for a palette file.
const Entry& choose_entry(const OpenedFile& file, std::string_view name = {});

/// The path meant by text that was typed or dropped: a path, or a file:// URI, perhaps followed by
/// a line ending.
std::filesystem::path path_from(std::string_view text);

}  // namespace halfway
