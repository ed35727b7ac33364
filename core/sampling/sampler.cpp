#include "core/sampling/sampler.hpp"

#include "core/sampling/cell_sampler.hpp"
#include "core/sampling/walkers.hpp"

namespace halfway {
namespace {

// Nanoseconds on a typical machine. Only their ratios matter.
constexpr double walked_jump_cost = 0.5;
constexpr double traced_jump_cost = 0.3;
constexpr double scattered_mark_cost = 0.8;
constexpr double cell_mark_cost = 0.5;

/// With fewer marks than this, planning cells takes as long as walking.
constexpr std::uint64_t few_marks = 8'000'000;

bool sees_most_of_fractal(const Stage& stage) {
    const Camera& camera = stage.camera();
    const glm::dvec2 middle = camera.to_pixel(camera.extent().center);
    return camera.zoom() < 1.5 && middle.x > 0 && middle.x < stage.size().width && middle.y > 0 &&
           middle.y < stage.size().height;
}

bool cells_are_faster(const Stage& stage, const CellSampler& cells) {
    const Game& game = stage.game();
    const double walked =
        game.is_sweep() ? traced_jump_cost * cells.lineage().length : walked_jump_cost;
    const double by_cell = cell_mark_cost + traced_jump_cost * cells.traced_jumps_per_mark();
    // Cells skip all of the fractal but the share that they cover.
    return by_cell * cells.share() < walked + scattered_mark_cost * cells.share();
}

}  // namespace

bool cells_serve(const Game& game) {
    // Jumps that barely shrink would have to be split thousands of times over.
    constexpr double most_stretch = 0.992;
    return !game.has_place_rules() && game.stretch() < most_stretch;
}

Stage set_stage(const Game& game, const Camera& camera, bool shaded) {
    Stage stage(game, camera, shaded);
    if (stage.solid() && camera.zoom() > 100 && cells_serve(game)) {
        const std::vector<Cell> cells = split_into_cells(stage, lineage_of(stage), 0, {});
        const auto nearest =
            std::max_element(cells.begin(), cells.end(),
                             [](const Cell& a, const Cell& b) { return a.center.z < b.center.z; });
        if (nearest != cells.end()) stage.set_depth_origin(nearest->center.z);
    }
    return stage;
}

std::unique_ptr<Sampler> make_sampler(const Stage& stage, std::uint64_t marks, Method method,
                                      const Effort& effort) {
    const bool automatic = method == Method::automatic;
    if (method == Method::walkers || !cells_serve(stage.game()) ||
        (automatic && marks < few_marks && sees_most_of_fractal(stage))) {
        return make_walkers(stage);
    }
    auto cells = std::make_unique<CellSampler>(stage, marks, effort);
    if (!automatic || colors_follow_zoom(stage) || cells_are_faster(stage, *cells)) return cells;
    return make_walkers(stage);
}

double jump_cost(const Game& game) {
    if (game.is_sweep()) return 4;
    if (!game.has_place_rules()) return 1;
    const Rule& rule = game.scene().rule;
    const double targets = game.target_count();
    const double checks = (rule.ranks.empty() ? 0 : targets / 2) + double(rule.avoid.size());
    return 1 + targets * (4 + checks) / 40;
}

}  // namespace halfway
