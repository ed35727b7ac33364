// Files built into the program by halfway_embed, in embed.cmake.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace halfway {

struct EmbeddedFile {
    std::string_view name;
    std::string_view bytes;  ///< A zero byte follows them, so text also serves as a C string.
};

using EmbeddedFiles = std::span<const EmbeddedFile>;

inline std::string_view embedded_bytes(EmbeddedFiles files, std::string_view name) {
    for (const EmbeddedFile& file : files) {
        if (file.name == name) return file.bytes;
    }
    throw std::logic_error(std::string(name) + " is not built into the program");
}

}  // namespace halfway
