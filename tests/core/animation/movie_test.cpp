#include "core/animation/movie.hpp"

#include <algorithm>

#include "core/animation/video.hpp"
#include "tests/support/scratch.hpp"

using namespace halfway;

namespace {

const Animation turn{.turntable = true, .frames = 6};

MovieOptions tiny() {
    return {.render = {.size = {32, 32}, .marks = 5000, .threads = 1}};
}

}  // namespace

TEST_CASE("frame names sort in order, however long the film") {
    CHECK(frame_file_name(7, 120) == "frame-0007.png");
    CHECK(frame_file_name(9999, 10'000) == "frame-9999.png");
    CHECK(frame_file_name(7, 10'001) == "frame-00007.png");
}

TEST_CASE("progress only rises, and ends at one") {
    const Scratch scratch;
    std::vector<double> parts;
    MovieOptions options = tiny();
    options.only = FrameRange{2, 99};
    options.render.on_progress = [&](double part) { parts.push_back(part); };
    export_movie({}, turn, options, scratch.path());
    CHECK(std::is_sorted(parts.begin(), parts.end()));
    CHECK(parts.back() == 1);
    CHECK(scratch.names().size() == 4);
}

TEST_CASE("a cancelled export leaves whole frames, and no film") {
    const Scratch scratch;
    const auto cancel_half_way = [&](const std::filesystem::path& path) {
        std::stop_source stop;
        MovieOptions options = tiny();
        options.render.stop = stop.get_token();
        options.render.on_progress = [&](double part) {
            if (part > 0.5) stop.request_stop();
        };
        CHECK_THROWS_AS(export_movie({}, turn, options, path), Cancelled);
    };
    if (has_ffmpeg()) {
        cancel_half_way(scratch / "film.mp4");
        cancel_half_way(scratch / "film.gif");
        CHECK(scratch.names().empty());
    }
    cancel_half_way(scratch.path());
    CHECK(scratch.names().contains("frame-0002.png"));
    CHECK_FALSE(scratch.names().contains("frame-0004.png"));
}
