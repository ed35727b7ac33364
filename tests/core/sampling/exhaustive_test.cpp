#include <doctest/doctest.h>

#include "core/base/error.hpp"
#include "core/game/player.hpp"
#include "tests/support/counts.hpp"
#include "tests/support/rule_examples.hpp"

using namespace halfway;

namespace {

Scene exhaustive(Scene scene, int depth) {
    scene.play = {.mode = Mode::exhaustive, .depth = depth};
    return framed_askew(scene);
}

Counts swept_literally(const Scene& scene, Size size, int depth) {
    return reference_counts(scene, size,
                            [&](auto& player, const auto& mark) { player.sweep(depth, mark); });
}

Scene random_sweep(Random random) {
    Scene scene{
        .shape = {.outline = Polygon{3 + random.below(4)}, .midpoints = random.below(2) == 0}};
    scene.rule.start = 1 + random.below(3);
    scene.rule.sweep.resize(2 + random.below(3));
    for (int& step : scene.rule.sweep) step = random.below(9) - 2;
    return scene;
}

}  // namespace

TEST_CASE("exhaustive play makes one mark for each allowed sequence") {
    const auto marks = [](const char* text, int depth) {
        return render_counts(exhaustive(read_scene(text), depth), {.size = {32, 32}, .marks = 5})
            .report.marks;
    };
    CHECK(marks("", 9) == 19'683);
    CHECK(marks("", 0) == 1);
    CHECK(marks("shape.sides = 5\nrule.ban = [0]", 10) == 1U << 20);
    CHECK(marks("rule.weights = [7, 0, 0.01]", 10) == 1024);
    CHECK(marks("shape.sides = 6\nrule.steps = [1, 2, 2]", 8) == 256);
    CHECK(marks("shape.points = [[0, 0], [1, 1]]\nrule.matrix = [[1, 1], [1, 0]]", 20) == 17'711);
    CHECK(marks("shape.sides = 4\nrule.ranks = [4]", 500) == 1);
    CHECK(marks("shape.sides = 4\nrule.sweep = [0, 1, 1]", 7) == 2187);
}

TEST_CASE("exhaustive play marks the reference player's very pixels, under every rule") {
    const auto check = [](Scene scene) {
        // At the origin all ranks tie, and rounding must not be what decides.
        if (!scene.rule.ranks.empty() && std::holds_alternative<Polygon>(scene.shape.outline)) {
            CustomPoints moved{targets_of(scene)};
            for (glm::dvec3& point : moved.points) point += glm::dvec3(0.013, 0.007, 0);
            scene.shape = {.outline = moved};
        }
        const int depth = targets_of(scene).size() > 10 ? 2 : 5;
        scene = exhaustive(scene, depth);
        INFO(write_scene(scene));
        CHECK(counts_by(Method::automatic, scene, {40, 30}, 1) ==
              reference_counts(scene, {40, 30}, [&](auto& player, const auto& mark) {
                  player.exhaust(depth, mark);
              }));
    };
    for (const char* text : rule_examples) {
        const Scene scene = read_scene(text);
        if (!is_spatial(scene) || scene.rule.ranks.empty()) check(scene);
    }
    for (int seed = 100; seed < 130; ++seed) {
        const Scene scene = combined_rules(Random(seed), false);
        if (ReferencePlayer(scene).has_endless_game()) check(scene);
    }
}

TEST_CASE("ranks that tie go by number") {
    // From the origin all four are as near, so the second rank is target 2, on the right.
    const Scene scene = read_scene(
        "shape.sides = 4\nrule.ranks = [2]\nplay.mode = 'exhaustive'\nplay.depth = 1\n"
        "view.center = [0, 0]\nview.span = 1.5");
    CHECK(counts_by(Method::automatic, scene, {3, 3}, 1) == Counts{0, 0, 0, 0, 0, 1, 0, 0, 0});
}

TEST_CASE("without a depth, exhaustive play reaches the pixels that random play does") {
    Scene scene = framed_askew(read_scene("shape.sides = 5\nrule.ban = [0]"));
    const Counts random = counts_by(Method::cells, scene, {64, 64}, 2'000'000);
    scene.play.mode = Mode::exhaustive;
    CHECK(difference(counts_by(Method::automatic, scene, {64, 64}, 1), random) < 0.04);
    CHECK(depth_for(scene, {512, 512}) == depth_for(scene, {64, 64}) + 3);
}

TEST_CASE("a tree past the limit is refused, with the depth that fits") {
    CHECK_THROWS_WITH_AS(render_counts(read_scene("play.mode = 'exhaustive'\nplay.depth = 26")),
                         doctest::Contains("use 25 at most"), InputError);
    CHECK_THROWS_AS(render_counts(read_scene("shape.sides = 4\nrule.ranks = [1, 2, 4]\n"
                                             "play.mode = 'exhaustive'\nplay.depth = 40")),
                    InputError);
}

TEST_CASE("a sweep marks what a literal walk with one counter does") {
    for (int seed = 0; seed < 25; ++seed) {
        Scene scene = exhaustive(random_sweep(Random(seed)), 1 + seed % 7);
        INFO(write_scene(scene));
        const int depth = scene.play.depth.value_or(0);
        CHECK(counts_by(Method::automatic, scene, {50, 50}, 1) ==
              swept_literally(scene, {50, 50}, depth));

        scene.play.mode = Mode::random;
        const Counts expected = swept_literally(scene, {12, 12}, depth);
        CHECK(difference(counts_by(Method::walkers, scene, {12, 12}, 100'000), expected) < 0.025);
        CHECK(difference(counts_by(Method::cells, scene, {12, 12}, 100'000), expected) < 0.025);
    }
}

TEST_CASE("a sweep that goes deeper for a zoom keeps its picture") {
    for (int seed = 0; seed < 8; ++seed) {
        Scene scene = random_sweep(Random(seed));
        const Game game(scene);
        Player player(game, Random(1));
        player.jump();
        scene.view = {glm::dvec2(player.position()) + 0.00123, 0.05};
        INFO(write_scene(scene));
        const Counts deeper = counts_by(Method::cells, scene, {12, 12}, 200'000);
        scene.play.depth = 16;
        CHECK(difference(deeper, counts_by(Method::cells, scene, {12, 12}, 200'000)) < 0.03);
    }
}
