// What the fuzz targets share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "core/io/open.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace halfway {

inline void require(bool holds, const char* claim) {
    if (holds) return;
    std::fprintf(stderr, "It is not true that %s\n", claim);
    std::abort();
}

/// A file is refused with an InputError, or else all its scenes can be saved and opened again.
inline void open_or_refuse(std::string_view bytes, const char* name) {
    OpenedFile file;
    try {
        file = open_bytes(bytes, name);
    } catch (const InputError& error) {
        return require(std::string_view(error.what()).find(name) != std::string_view::npos,
                       "the error names the file");
    }
    require(file.entries.empty() != file.colors.empty(), "a file has entries or colours");
    for (const Entry& entry : file.entries) {
        require(entry.scene || !entry.note.empty(), "a faulty entry says why");
        if (!entry.scene) continue;
        require(read_scene(write_scene(*entry.scene)) == entry.scene, "the scene comes back");
    }
}

}  // namespace halfway
