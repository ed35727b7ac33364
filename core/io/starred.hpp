// The user's own part of the gallery: a folder of scene files.
#pragma once

#include <filesystem>
#include <vector>

#include "core/platform/folders.hpp"
#include "core/scene/scene.hpp"

namespace halfway {

struct StarredScene {
    std::filesystem::path file;
    Scene scene;
};

class Starred {
public:
    /// Reads the folder, if there is one. Files that hold no scene are passed over and left alone.
    explicit Starred(std::filesystem::path folder = data_folder() / "starred");

    /// Newest first.
    [[nodiscard]] const std::vector<StarredScene>& scenes() const { return scenes_; }
    [[nodiscard]] bool contains(const Scene& scene) const;

    /// Each throws if the folder cannot be written, and does nothing if there is nothing to do.
    void add(const Scene& scene);
    void remove(const Scene& scene);

private:
    std::filesystem::path folder_;
    std::vector<StarredScene> scenes_;
};

}  // namespace halfway
