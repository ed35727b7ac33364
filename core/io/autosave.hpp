// Keeps each window's scene on disk, so that the next start can resume it.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "core/platform/folders.hpp"
#include "core/scene/scene.hpp"

namespace halfway {

class FileLock;

struct Resumed {
    std::optional<Scene> scene;
    /// Empty, or what to tell the user: a damaged autosave was set aside, and where it is now.
    std::string note;
};

/// One a window. Each holds a file of its own for as long as it lives.
class Autosave {
public:
    /// Does not touch the disk yet.
    explicit Autosave(std::filesystem::path folder = state_folder());
    ~Autosave();
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;

    /// The scene saved last, by any window. Does not throw for a missing or damaged file.
    Resumed resume();

    /// Atomic, and quick: it does nothing if the scene is the one saved last, and otherwise does
    /// not wait for the disk. Throws if the folder cannot be written.
    void save(const Scene& scene);

private:
    void claim_file();

    std::filesystem::path folder_;
    std::filesystem::path file_;
    std::unique_ptr<FileLock> lock_;
    std::optional<Scene> saved_;
};

}  // namespace halfway
