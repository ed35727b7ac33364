#include "core/scene/solids.hpp"

#include <algorithm>
#include <numbers>

#include <glm/geometric.hpp>

namespace halfway {
namespace {

using Points = std::vector<glm::dvec3>;

constexpr double tolerance = 1e-9;
constexpr double phi = std::numbers::phi;

/// The corners (0, ±a, ±b) and their two cyclic shifts.
Points three_rectangles(double a, double b) {
    Points corners;
    for (const glm::dvec2 corner : {glm::dvec2(a, b), {a, -b}, {-a, -b}, {-a, b}}) {
        corners.emplace_back(0, corner.x, corner.y);
        corners.emplace_back(corner.x, corner.y, 0);
        corners.emplace_back(corner.y, 0, corner.x);
    }
    return corners;
}

Points cube_corners() {
    return {{-1, 1, 1},  {1, 1, 1},  {1, -1, 1},  {-1, -1, 1},
            {-1, 1, -1}, {1, 1, -1}, {1, -1, -1}, {-1, -1, -1}};
}

Points unscaled_corners(Solid solid) {
    switch (solid) {
        case Solid::tetrahedron:
            return {{1, 1, 1}, {1, -1, -1}, {-1, -1, 1}, {-1, 1, -1}};
        case Solid::cube:
            return cube_corners();
        case Solid::octahedron:
            return {{0, 1, 0}, {1, 0, 0}, {0, -1, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}};
        case Solid::icosahedron:
            return three_rectangles(1, phi);
        case Solid::dodecahedron:
            break;
    }
    Points corners = cube_corners();
    for (const glm::dvec3& corner : three_rectangles(1 / phi, phi)) corners.push_back(corner);
    return corners;
}

/// The edges of a regular solid join the corners that are closest together.
std::vector<std::pair<int, int>> shortest_pairs(const Points& corners) {
    double shortest = 2;
    for (std::size_t other = 1; other < corners.size(); ++other) {
        shortest = std::min(shortest, glm::distance(corners[0], corners[other]));
    }
    std::vector<std::pair<int, int>> edges;
    for (int a = 0; a < std::ssize(corners); ++a) {
        for (int b = a + 1; b < std::ssize(corners); ++b) {
            if (glm::distance(corners[a], corners[b]) < shortest + tolerance) {
                edges.emplace_back(a, b);
            }
        }
    }
    return edges;
}

/// Two edges that meet span a face if no corner lies beyond their plane.
Points face_centers(const Polyhedron& solid) {
    Points centers;
    const auto consider = [&](const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c) {
        const glm::dvec3 normal = glm::normalize(glm::cross(b - a, c - a));
        const glm::dvec3 foot = normal * glm::dot(normal, a);
        const auto beyond = [&](const glm::dvec3& p) { return dot(p - foot, foot) > tolerance; };
        const auto same = [&](const glm::dvec3& p) { return distance(p, foot) < tolerance; };
        if (glm::length(foot) > tolerance &&
            std::none_of(solid.corners.begin(), solid.corners.end(), beyond) &&
            std::none_of(centers.begin(), centers.end(), same)) {
            centers.push_back(foot);
        }
    };
    for (const auto& [a, b] : solid.edges) {
        for (const auto& [c, d] : solid.edges) {
            if (a == c && b < d) consider(solid.corners[a], solid.corners[b], solid.corners[d]);
        }
    }
    return centers;
}

}  // namespace

Polyhedron polyhedron(Solid solid) {
    Polyhedron result{unscaled_corners(solid), {}, {}};
    for (glm::dvec3& corner : result.corners) corner = glm::normalize(corner);
    result.edges = shortest_pairs(result.corners);
    result.face_centers = face_centers(result);
    return result;
}

}  // namespace halfway
