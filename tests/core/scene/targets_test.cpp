#include "core/scene/targets.hpp"

#include <cmath>

#include <doctest/doctest.h>
#include <glm/geometric.hpp>

using namespace halfway;

TEST_CASE("a polygon's targets begin at the top and go clockwise") {
    const auto targets =
        targets_of(Shape{.outline = Polygon{4}, .midpoints = true, .center = true});
    const std::vector<glm::dvec3> expected{{0, 1, 0},      {0.5, 0.5, 0},  {1, 0, 0},
                                           {0.5, -0.5, 0}, {0, -1, 0},     {-0.5, -0.5, 0},
                                           {-1, 0, 0},     {-0.5, 0.5, 0}, {0, 0, 0}};
    CHECK(targets == expected);
    CHECK(targets_of(Shape{.outline = Polygon{5}, .rotation = 90})[0] == glm::dvec3(1, 0, 0));
}

TEST_CASE("the solids have the known corners, edges, faces and inner radius") {
    struct Known {
        Solid solid;
        std::size_t corners, edges, faces;
        double inner_radius;
    };
    for (const Known& known : {Known{Solid::tetrahedron, 4, 6, 4, 1.0 / 3},
                               Known{Solid::cube, 8, 12, 6, 1 / std::sqrt(3.0)},
                               Known{Solid::octahedron, 6, 12, 8, 1 / std::sqrt(3.0)},
                               Known{Solid::dodecahedron, 20, 30, 12, 0.794654472},
                               Known{Solid::icosahedron, 12, 30, 20, 0.794654472}}) {
        const Shape shape{.outline = known.solid, .midpoints = true, .faces = true};
        const auto targets = targets_of(shape);
        CHECK(edges_of(shape).size() == known.edges);
        CHECK(targets.size() == known.corners + known.edges + known.faces);
        CHECK(glm::length(targets.front()) == doctest::Approx(1));
        CHECK(glm::length(targets.back()) == doctest::Approx(known.inner_radius));
    }
}

TEST_CASE("offsets wrap round the ring and never reach the centre") {
    const Ring ring{4};
    CHECK(ring.step(0, -1) == 3);
    CHECK(ring.step(3, 6) == 1);
    CHECK(ring.step(4, 0) == 4);
    CHECK_FALSE(ring.step(4, 1).has_value());
    CHECK_FALSE(ring.step(4, 4).has_value());
}
