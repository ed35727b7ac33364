#include "core/discover/atlas.hpp"

#include <set>

#include <doctest/doctest.h>

#include "core/discover/ban_sets.hpp"
#include "core/game/game.hpp"

using namespace halfway;
using doctest::Approx;

namespace {

Scene polygon(int sides) {
    return {.shape = {.outline = Polygon{sides}}};
}

}  // namespace

TEST_CASE("the atlas has the scene in its middle, and its neighbours round it") {
    Scene scene = polygon(5);
    scene.jump = {{2.0 / 3}, {10}};
    scene.view.span = 0.01;
    const auto scenes = atlas_scenes(scene, {Quantity::twist}, {Quantity::ratio, 0.5});
    REQUIRE(scenes.size() == 49);
    CHECK(scenes[24] == unframed(scene));
    CHECK(scenes[0].jump.twist[0] == -5);
    CHECK(scenes[6].jump.twist[0] == 25);
    CHECK(scenes[6].jump.ratio[0] == 0.622);
    CHECK(scenes[42].jump.ratio[0] == 0.712);
    CHECK_FALSE(scenes[0].view.span);
}

TEST_CASE("targets with their own ratios keep their differences in the atlas") {
    Scene scene;
    scene.jump.ratio = {0.4, 0.5, 0.6};
    const Scene next = atlas_scenes(scene, {Quantity::ratio}, {Quantity::twist})[25];
    CHECK(next.jump.ratio[0] == Approx(0.43));
    CHECK(next.jump.ratio[2] == Approx(0.63));
}

TEST_CASE("the atlas's vertex counts stay in range, and its rules stay valid") {
    CHECK(atlas_values(polygon(4), {Quantity::sides}) == std::vector<double>{3, 4, 5, 6, 7, 8, 9});
    CHECK(atlas_values(polygon(63), {Quantity::sides, 2}) ==
          std::vector<double>{51, 53, 55, 57, 59, 61, 63});
    Scene scene = polygon(4);
    scene.rule.weights = {1, 2, 3, 4};
    for (const Scene& cell : atlas_scenes(scene, {Quantity::sides}, {Quantity::ratio})) {
        CHECK_NOTHROW(Game{cell});
    }
}

TEST_CASE("ban sets number what Burnside's lemma says, less the one that bans all") {
    for (int sides = 3; sides <= 8; ++sides) {
        const int own_mirrors = 1 << (sides / 2 + 1);
        CHECK(std::ssize(ban_sets(polygon(sides), 0, 1000)) ==
              ((1 << sides) + own_mirrors) / 2 - 1);

        Scene twisted = polygon(sides);
        twisted.jump.twist = {10};
        CHECK(std::ssize(ban_sets(twisted, 0, 1000)) == (1 << sides) - 1);
    }
}

TEST_CASE("no ban set is another's mirror image") {
    std::set<std::set<int>> seen;
    for (const Scene& scene : ban_sets(polygon(6), 0, 1000)) {
        std::set<int> ban;
        std::set<int> mirror;
        for (const int offset : scene.rule.ban) {
            ban.insert((6 + offset) % 6);
            mirror.insert((6 - offset) % 6);
        }
        CHECK_FALSE(seen.contains(mirror));
        CHECK(seen.insert(ban).second);
    }
}

TEST_CASE("ban sets that the scene's other rules make impossible are left out") {
    Scene scene = polygon(5);
    scene.rule.steps = {1};
    const auto scenes = ban_sets(scene, 0, 1000);
    CHECK(scenes.size() == 16);  // Every set without offset 1.
    for (const Scene& possible : scenes) CHECK_NOTHROW(Game{possible});
}

TEST_CASE("the ban sets of a 64-gon come a page at a time, smallest first") {
    const auto second_page = ban_sets(polygon(64), 24, 24);
    CHECK(second_page.size() == 24);
    CHECK(second_page[0].rule.ban == std::vector{23});
    CHECK(ban_sets(polygon(64), 0, 1)[0].rule.ban.empty());
}
