#include "core/animation/dive.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "core/game/camera.hpp"
#include "core/game/game.hpp"
#include "core/render/render.hpp"

namespace halfway {
namespace {

constexpr int survey_side = 48;
constexpr Size survey_size{survey_side, survey_side};
constexpr std::uint64_t survey_marks = 30'000;
/// Each survey looks this much closer, so the pixel chosen in the last one lies well inside it.
constexpr double closer = 8;

int empty_pixels_round(const RenderedCounts& survey, int x, int y) {
    int empty = 0;
    for (int row = std::max(y - 2, 0); row <= std::min(y + 2, survey_side - 1); ++row) {
        for (int column = std::max(x - 2, 0); column <= std::min(x + 2, survey_side - 1);
             ++column) {
            empty += survey.counts[row * survey_side + column] == 0 ? 1 : 0;
        }
    }
    return empty;
}

/// The marked pixel nearest the middle, with faint pixels and those far from a hole put last.
std::optional<glm::dvec2> best_pixel(const RenderedCounts& survey) {
    const auto marked = std::count_if(survey.counts.begin(), survey.counts.end(),
                                      [](std::uint64_t count) { return count > 0; });
    if (marked == 0) return std::nullopt;
    const double usual = static_cast<double>(survey.report.marks) / static_cast<double>(marked);

    glm::dvec2 best(0.0);
    double least_cost = std::numeric_limits<double>::infinity();
    for (int y = 0; y < survey_side; ++y) {
        for (int x = 0; x < survey_side; ++x) {
            const auto count = static_cast<double>(survey.counts[y * survey_side + x]);
            if (count == 0) continue;
            const glm::dvec2 pixel(x + 0.5, y + 0.5);
            double cost = std::hypot(pixel.x - survey_side / 2.0, pixel.y - survey_side / 2.0);
            if (count < usual / 3) cost += survey_side;
            if (empty_pixels_round(survey, x, y) < 2) cost += 2 * survey_side;
            if (cost < least_cost) {
                least_cost = cost;
                best = pixel;
            }
        }
    }
    return best;
}

}  // namespace

// Asking the renderer where marks fall serves every rule, and 3D, with no geometry of our own.
glm::dvec2 dive_center(const Scene& scene, double span, const std::stop_token& stop) {
    const Extent extent = Game(scene).extent();
    Scene survey = scene;
    survey.view = fitted(scene.view, extent, survey_size);
    for (;;) {
        const Camera camera(survey.view, extent, survey_size);
        const RenderedCounts counts = render_counts(
            survey, {.size = survey_size, .marks = survey_marks, .threads = 1, .stop = stop});
        const std::optional<glm::dvec2> pixel = best_pixel(counts);
        if (!pixel) return camera.center();

        const glm::dvec2 from_middle = (*pixel - survey_side / 2.0) / camera.pixels_per_unit();
        const glm::dvec2 center = camera.center() + glm::dvec2(from_middle.x, -from_middle.y);
        const bool thinning = !counts.report.warning.empty();
        if (camera.span() <= closer * span || thinning) return center;
        survey.view.center = center;
        survey.view.span = camera.span() / closer;
    }
}

double usual_dive_zoom(const Scene& scene) {
    const Game game(scene);
    const bool endless = scene.play.mode == Mode::random && !game.is_sweep();
    const bool aimable = !game.has_place_rules() && game.stretch() < 1;
    return endless && aimable ? 1e4 : 16;
}

}  // namespace halfway
