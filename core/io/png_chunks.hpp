// The outer layer of a PNG file: its chunks, one of which holds the scene.
#pragma once

#include <cstdint>
#include <istream>
#include <string>
#include <string_view>

namespace halfway {

inline constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";

std::string big_endian(std::uint32_t value);

/// `data` with its length, type and checksum.
std::string png_chunk(std::string_view type, std::string_view data);

/// The text chunk that holds a scene's TOML.
std::string png_scene_chunk(std::string_view toml);

/// That TOML, from a stream that stands just after the signature. The pixels are skipped, so the
/// picture may have any size. Throws an InputError if there is no scene, or it is damaged.
std::string scene_text_in_png(std::istream& stream, const std::string& source);

}  // namespace halfway
