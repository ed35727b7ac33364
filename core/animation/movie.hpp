// From a scene and its motions to an MP4, a GIF or a folder of numbered PNGs, in one call.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "core/animation/storyboard.hpp"

namespace halfway {

/// From `first` up to but not including `end`, counted from 0, so that ranges chain.
struct FrameRange {
    int first = 0;
    int end = 0;
};

/// From "30:60". Throws an InputError.
FrameRange parse_frame_range(std::string_view text);

struct MovieOptions {
    /// For each frame, but progress is that of the whole.
    RenderOptions render;
    double fps = 30;
    /// A part of the film. It may run past the end.
    std::optional<FrameRange> only;
};

/// "frame-0007.png". Longer films get more digits, so that names always sort in order.
std::string frame_file_name(int frame, int frames);

/// A path that ends in neither .mp4 nor .gif is a folder, which is made if need be. An MP4's odd
/// sides grow by a pixel. No failure or stop leaves a partial file. Returns a warning, or nothing.
std::string export_movie(Scene scene, const Animation& animation, MovieOptions options,
                         const std::filesystem::path& path);

}  // namespace halfway
