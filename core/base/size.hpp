#pragma once

#include <cstddef>

namespace halfway {

/// The size of a picture in pixels.
struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] std::size_t pixels() const {
        return static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
    }
    [[nodiscard]] int shorter_side() const { return width < height ? width : height; }
    bool operator==(const Size&) const = default;
};

}  // namespace halfway
