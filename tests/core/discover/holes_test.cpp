#include "core/discover/holes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <doctest/doctest.h>

#include "core/discover/hull.hpp"
#include "core/game/player.hpp"
#include "core/io/scene_file.hpp"
#include "core/presets/presets.hpp"
#include "core/scene/solids.hpp"

using namespace halfway;
using doctest::Approx;

namespace {

std::vector<Holes> levels_of(const char* preset) {
    return holes_levels(Game(find_preset(preset).scene));
}

double total_area(const Holes& holes) {
    double area = 0;
    for (const Piece& piece : holes.pieces) {
        area += std::abs(area_of({piece.corners.begin(), piece.corners.end()}));
    }
    return area;
}

/// Whether the point is on one side of every edge.
bool holds(const Piece& piece, const glm::dvec3& point) {
    bool left = false;
    bool right = false;
    for (std::size_t index = 0; index < piece.corners.size(); ++index) {
        const glm::dvec3 a = piece.corners[index] - point;
        const glm::dvec3 b = piece.corners[(index + 1) % piece.corners.size()] - point;
        left = left || a.x * b.y - a.y * b.x > 1e-12;
        right = right || a.x * b.y - a.y * b.x < -1e-12;
    }
    return !(left && right);
}

}  // namespace

TEST_CASE("a convex hull drops inner, doubled and in-line points") {
    const auto hull = convex_hull({{0, 0}, {2, 2}, {1, 1}, {2, 0}, {1, 0}, {0, 2}, {0, 0}});
    CHECK(hull == std::vector<glm::dvec2>{{0, 0}, {2, 0}, {2, 2}, {0, 2}});
    CHECK(area_of(hull) == 4);
    CHECK(convex_hull({{0, 0}, {1, 1}, {2, 2}}).size() == 2);
}

TEST_CASE("each level of the Sierpinski triangle keeps three quarters of the area") {
    const auto levels = levels_of("sierpinski");
    REQUIRE(levels.size() == 9);
    for (int level = 0; level < 9; ++level) {
        CHECK(double(levels[level].pieces.size()) == std::pow(3, level));
        CHECK(total_area(levels[level]) == Approx(0.75 * std::sqrt(3) * std::pow(0.75, level)));
    }
}

TEST_CASE("a ban opens its first holes at the second level") {
    const auto levels = levels_of("square-ban-0");
    CHECK(levels[1].pieces.size() == 4);
    CHECK(levels[2].pieces.size() == 12);
    CHECK(levels[3].pieces.size() == 36);
}

TEST_CASE("never jumping to the nearest corner cuts the same holes as never repeating") {
    const auto by_rank = levels_of("rank-234");
    REQUIRE(by_rank.size() > 3);
    for (int level = 1; level <= 3; ++level) {
        CHECK(total_area(by_rank[level]) == Approx(2 * std::pow(0.75, level)));
    }
}

TEST_CASE("an avoided circle takes its own area out of the first level") {
    const Game game(read_scene("shape.sides = 4\nrule.avoid = [[0.1, 0, 0.3]]"));
    const double circle = std::numbers::pi * 0.3 * 0.3;
    CHECK(total_area(holes_levels(game).at(1)) == Approx(2 - circle).epsilon(1e-3));
}

TEST_CASE("only a shape that holds its own images promises empty gaps") {
    CHECK(levels_of("sierpinski")[1].nested);
    CHECK(levels_of("tetrahedron")[1].nested);
    CHECK_FALSE(levels_of("flower")[1].nested);
    CHECK_FALSE(levels_of("overshoot")[1].nested);
}

TEST_CASE("the faces of each solid's hull obey Euler's formula") {
    using enum Solid;
    for (const Solid solid : {tetrahedron, cube, octahedron, dodecahedron, icosahedron}) {
        const Polyhedron known = polyhedron(solid);
        const auto faces = hull_faces(known.corners);
        CHECK(known.corners.size() + faces.size() == known.edges.size() + 2);
        for (const auto& face : faces) CHECK(face.size() * faces.size() == 2 * known.edges.size());
    }
    CHECK(hull_faces({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}}).empty());
}

TEST_CASE("the marks of every kind of rule fall in the pieces") {
    for (const char* preset :
         {"square-two-back", "pentagon-ban-1", "vicsek", "inc-122", "rank-124", "eclipse"}) {
        CAPTURE(std::string(preset));
        const Game game(find_preset(preset).scene);
        const Holes holes = holes_levels(game).at(2);
        Player player(game, Random(3));
        int marks = 0;
        int strays = 0;
        while (marks < 300) {
            const Move move = player.jump().value();
            if (!move.settled) continue;
            ++marks;
            strays += std::none_of(holes.pieces.begin(), holes.pieces.end(),
                                   [&](const Piece& piece) { return holds(piece, move.to); });
        }
        // A circle is cut out as a polygon.
        CHECK(strays <= (game.scene().rule.avoid.empty() ? 0 : 2));
    }
}

TEST_CASE("levels end before they are too many pieces to draw") {
    CHECK(holes_levels(Game({.shape = {.outline = Polygon{64}}})).size() == 2);
    CHECK(levels_of("menger").back().pieces.size() == 8000);
    CHECK(levels_of("fern")[2].pieces.size() == 16);
}
