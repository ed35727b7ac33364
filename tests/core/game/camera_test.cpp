#include "core/game/camera.hpp"

#include <doctest/doctest.h>
#include <glm/geometric.hpp>

#include "core/base/error.hpp"

using namespace halfway;

TEST_CASE("the span lies across the shorter side, with y up and z dropped") {
    const Camera camera({glm::dvec2(1, 2), 4}, extent_of_ball({}, 1, true), {200, 100});
    CHECK(camera.to_pixel({1, 2, 0.7}) == glm::dvec2(100, 50));
    CHECK(camera.to_pixel({2, 4, -0.3}) == glm::dvec2(125, 0));
}

TEST_CASE("pixels, the world and the projection agree in any view") {
    Random random(1);
    const Extent extent = extent_of_ball({0.3, -2, 1}, 1.5, true);
    for (int round = 0; round < 50; ++round) {
        const Camera camera({.yaw = random.between(-180, 180),
                             .pitch = random.between(-90, 90),
                             .perspective = random.between(0, 0.5)},
                            extent, {300, 500});
        const glm::dvec3 point = extent.random_place(random);
        const glm::dvec2 pixel = camera.to_pixel(point);
        const glm::dvec4 seen = camera.projection() * glm::dvec4(point, 1);
        CHECK(glm::distance(camera.to_world(pixel, point), point) < 1e-9);
        CHECK(glm::distance(glm::dvec2(seen) / seen.w + glm::dvec2(150, 250), pixel) < 1e-9);
    }
}

TEST_CASE("the point under the cursor stays put, all the way to the zoom limit") {
    const Extent extent;
    const Size size{800, 600};
    const glm::dvec2 cursor(123.5, 456.25);
    Camera camera({}, extent, size);
    const glm::dvec3 under = camera.to_world(cursor);
    for (int notch = 0; notch < 200; ++notch) camera = {camera.zoomed(cursor, 1.2), extent, size};
    CHECK(camera.zoom() == doctest::Approx(1e12));
    CHECK(camera.at_zoom_limit());
    CHECK(glm::distance(camera.to_pixel(under), cursor) < 1);
    CHECK_NOTHROW(camera.check_zoom());
    CHECK(Camera(camera.zoomed(cursor, 0.5), extent, size).zoom() == doctest::Approx(5e11));
    CHECK_THROWS_AS(Camera({.span = 1e-13}, extent, size).check_zoom(), InputError);
}
