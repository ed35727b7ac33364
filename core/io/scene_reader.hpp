// From a tree of TOML to a scene: the part of reading that files and settings share.
#pragma once

#include "core/io/scene_file.hpp"
#include "core/io/toml.hpp"

namespace halfway {

/// The scene is valid. An InputError blames a key, whose line is then in `origin`.
Scene scene_from(const TomlValue& document, Origin& origin);

/// Whether a scene file has such a key or table, as it has "jump.ratio" and "view".
bool is_scene_key(std::string_view name);

}  // namespace halfway
