// MP4 and GIF files, encoded by ffmpeg.
#pragma once

#include <filesystem>
#include <optional>
#include <stop_token>
#include <string>

#include "core/image/image.hpp"
#include "core/platform/atomic_file.hpp"
#include "core/platform/process.hpp"

namespace halfway {

enum class VideoFormat { mp4, gif };

/// By the extension, in any case.
std::optional<VideoFormat> video_format_of(const std::filesystem::path& path);

bool has_ffmpeg();

struct VideoSettings {
    VideoFormat format = VideoFormat::mp4;
    Size size;  ///< Both sides even, for an MP4.
    int frames = 0;
    double fps = 0;
    std::stop_token stop;
};

/// Why the format cannot hold such a film; empty if it can.
std::string fault_of(const VideoSettings& settings);

/// Until `finish` has returned, nothing is at the path that was not there before.
class VideoWriter {
public:
    /// Throws at once if ffmpeg is missing or the path cannot be written.
    VideoWriter(const std::filesystem::path& path, const VideoSettings& settings);

    /// Each throws with ffmpeg's own words if it fails. `rows` are the next of the current frame.
    void add(const Image& rows);
    void finish();

private:
    [[noreturn]] void fail(const ProcessResult& result) const;

    std::filesystem::path path_;
    std::stop_token stop_;
    AtomicFile file_;
    ChildProcess ffmpeg_;  ///< After the file, so that it is ended before the file is discarded.
};

}  // namespace halfway
