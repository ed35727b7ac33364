#pragma once

#include <optional>
#include <string>

#include "core/io/scene_file.hpp"
#include "core/scene/scene.hpp"

namespace halfway {

/// One of the scenes in a file.
struct Entry {
    std::string name;
    std::optional<Scene> scene;
    /// Without a scene, why there is none. With one, empty or a liberty taken in reading it, which
    /// the user should be told of. Either names the file.
    std::string note;
    Origin origin;
};

}  // namespace halfway
