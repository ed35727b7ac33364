#pragma once

#include <filesystem>

#include "core/platform/descriptor.hpp"

namespace halfway {

/// A claim on a file that ends with this object, or with the program however it dies.
class FileLock {
public:
    /// Makes the file if need be, or throws. Never waits.
    explicit FileLock(const std::filesystem::path& path);

    /// False if another lock had it first.
    [[nodiscard]] bool held() const { return held_; }

private:
    Descriptor file_;
    bool held_ = false;
};

}  // namespace halfway
