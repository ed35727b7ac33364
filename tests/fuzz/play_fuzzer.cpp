// From a scene to a game to a tiny picture. Set SHOW_SCENE to print the scene that an input makes.
#include <chrono>
#include <cmath>
#include <numeric>

#include "core/game/dimension.hpp"
#include "core/render/render.hpp"
#include "tests/fuzz/fuzz.hpp"
#include "tests/support/arbitrary_scene.hpp"

using namespace halfway;

namespace {

void play(Scene scene, bool as_counts) {
    const auto dimension = dimension_of(Game(scene));
    require(!dimension || std::isfinite(dimension->value), "the dimension is a number");

    // A view that few marks reach is slow by right. Work that cannot be stopped is still a hang.
    std::stop_source impatience;
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(1);
    const auto watch = [&](double done) {
        require(done >= 0 && done <= 1, "progress is a part of the whole");
        if (std::chrono::steady_clock::now() > deadline) impatience.request_stop();
    };
    const RenderOptions options{.size = {13, 8},
                                .marks = 500,
                                .threads = 1,
                                .on_progress = watch,
                                .stop = impatience.get_token()};
    if (scene.play.mode == Mode::exhaustive) {
        // Deeper exhaustive play is long by right, which a fuzzer would take for a hang.
        const double branches = std::max(static_cast<double>(targets_of(scene).size()), 3.0);
        scene.play.depth =
            std::min(depth_for(scene, options.size), static_cast<int>(11 / std::log(branches)));
    }
    if (!as_counts) {
        const Image image = render_image(scene, options).image;
        return require(image.pixels.size() == options.size.pixels(), "the picture is whole");
    }
    const RenderedCounts rendered = render_counts(scene, options);
    const auto marks = std::reduce(rendered.counts.begin(), rendered.counts.end());
    require(marks == rendered.report.marks, "the marks reported are in the picture");
    require(marks >= options.marks || !rendered.report.warning.empty() ||
                scene.play.mode == Mode::exhaustive,
            "too few marks come with a warning");
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::size_t at = 0;
    const auto below = [&](int count) { return at < size ? data[at++] % count : 0; };
    const bool as_counts = below(2) == 0;
    const Scene scene = ArbitraryScene(below).make();
    if (std::getenv("SHOW_SCENE") != nullptr) std::fputs(write_scene(scene).c_str(), stderr);
    try {
        play(scene, as_counts);
    } catch (const InputError& error) {
        require(!error.key().empty(), "a refusal blames a key");
    } catch (const Cancelled&) {
        return 0;
    }
    return 0;
}
