#include "core/render/render.hpp"

#include "core/game/sweep.hpp"
#include "core/image/develop.hpp"
#include "core/image/tone.hpp"
#include "core/render/shoot.hpp"
#include "core/sampling/tree_walk.hpp"

namespace halfway {
namespace {

/// A histogram is developed this many pixels at a time, so that the film takes little memory.
constexpr int film_pixels = 1 << 22;

RenderReport develop_bands(Shoot& shoot, const std::function<void(const Image&)>& take_band) {
    const Stage& stage = shoot.stage();
    const int height = film_pixels / stage.size().width;
    Film film;
    return shoot.play(
        [&](const Histogram& histogram, Rows rows, const Metering& metering, const Effort& effort) {
            for (int first = rows.first; first < rows.end; first += height) {
                develop(stage, histogram, metering, rows.within({first, first + height}),
                        Finish::full, effort, film);
                take_band(tone_map(film, stage.game().scene().tone));
            }
        });
}

}  // namespace

RenderReport render_bands(const Scene& scene, const RenderOptions& options,
                          const std::function<void(const Image&)>& take_band) {
    Shoot shoot(scene, options, true);
    shoot.check_memory(0);
    return develop_bands(shoot, take_band);
}

RenderedImage render_image(const Scene& scene, const RenderOptions& options) {
    Shoot shoot(scene, options, true);
    shoot.check_memory(sizeof(Color));
    RenderedImage rendered{.image = {.size = options.size}};
    std::vector<Color>& pixels = rendered.image.pixels;
    reserve_in_huge_pages(pixels, options.size.pixels());
    rendered.report = develop_bands(shoot, [&](const Image& band) {
        pixels.insert(pixels.end(), band.pixels.begin(), band.pixels.end());
    });
    return rendered;
}

RenderedCounts render_counts(const Scene& scene, const RenderOptions& options) {
    Shoot shoot(scene, options, false);
    shoot.check_memory(sizeof(std::uint64_t));
    RenderedCounts rendered{.size = options.size};
    reserve_in_huge_pages(rendered.counts, options.size.pixels());
    rendered.report =
        shoot.play([&](const Histogram& histogram, Rows rows, const Metering&, const Effort&) {
            for (int y = rows.first; y < rows.end; ++y) {
                for (int x = 0; x < options.size.width; ++x) {
                    rendered.counts.push_back(histogram.count(histogram.row(y)[x]));
                }
            }
        });
    return rendered;
}

int depth_for(const Scene& scene, Size size) {
    if (!scene.rule.sweep.empty()) return sweep_depth(scene);
    const Game game(scene);
    return exhaustive_depth(game, Camera(scene.view, game.extent(), size));
}

}  // namespace halfway
