#pragma once

#include <cstdint>

namespace halfway {

/// An sRGB colour with straight (not premultiplied) alpha, in the byte order of PNG and OpenGL.
struct Color {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;
    std::uint8_t a = 255;

    bool operator==(const Color&) const = default;
};

/// The opaque colour written 0xRRGGBB.
constexpr Color rgb(std::uint32_t hex) {
    return {static_cast<std::uint8_t>(hex >> 16), static_cast<std::uint8_t>(hex >> 8),
            static_cast<std::uint8_t>(hex)};
}

inline constexpr Color transparent{0, 0, 0, 0};

}  // namespace halfway
