// From a scene to a game to a tiny picture. Set SHOW_SCENE to print the scene that an input makes.
#include <cmath>
#include <numeric>

#include "core/game/dimension.hpp"
#include "core/render/render.hpp"
#include "tests/fuzz/fuzz.hpp"
#include "tests/support/arbitrary_scene.hpp"

using namespace halfway;

namespace {

void play(const Scene& scene, bool as_counts) {
    const auto dimension = dimension_of(Game(scene));
    require(!dimension || std::isfinite(dimension->value), "the dimension is a number");

    const RenderOptions options{.size = {13, 8}, .marks = 500, .threads = 1};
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
    Scene scene = ArbitraryScene(below).make();
    // Deeper exhaustive play is long by right, which a fuzzer would take for a hang.
    if (scene.play.mode == Mode::exhaustive && scene.play.depth) {
        const double branches = static_cast<double>(targets_of(scene).size()) + 1;
        scene.play.depth = std::min(*scene.play.depth, static_cast<int>(12 / std::log(branches)));
    }
    if (std::getenv("SHOW_SCENE") != nullptr) std::fputs(write_scene(scene).c_str(), stderr);
    try {
        play(scene, as_counts);
    } catch (const InputError& error) {
        require(!error.key().empty(), "a refusal blames a key");
    }
    return 0;
}
