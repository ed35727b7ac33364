#include "core/discover/hull.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include <glm/geometric.hpp>

namespace halfway {
namespace {

/// The points in the plane through `origin`, if all the others are on one side of it.
std::vector<int> face_in_plane(const std::vector<glm::dvec3>& points, const glm::dvec3& origin,
                               const glm::dvec3& normal, double tolerance) {
    std::vector<int> face;
    std::set<bool> sides;
    for (int index = 0; index < std::ssize(points) && sides.size() < 2; ++index) {
        const double height = glm::dot(points[index] - origin, normal);
        if (std::abs(height) < tolerance) {
            face.push_back(index);
        } else {
            sides.insert(height > 0);
        }
    }
    return sides.size() == 1 ? face : std::vector<int>();
}

/// Leaves out those that are no corners.
std::vector<int> in_order(const std::vector<int>& face, const std::vector<glm::dvec3>& points,
                          const glm::dvec3& along, const glm::dvec3& across) {
    std::vector<glm::dvec2> flat;
    for (const int index : face) {
        flat.emplace_back(glm::dot(points[index], along), glm::dot(points[index], across));
    }
    std::vector<int> ordered;
    for (const glm::dvec2& corner : convex_hull(flat)) {
        ordered.push_back(face[std::ranges::find(flat, corner) - flat.begin()]);
    }
    return ordered;
}

}  // namespace

// Andrew's monotone chain.
std::vector<glm::dvec2> convex_hull(std::vector<glm::dvec2> points) {
    std::sort(points.begin(), points.end(), [](const glm::dvec2& a, const glm::dvec2& b) {
        return std::tie(a.x, a.y) < std::tie(b.x, b.y);
    });
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 3) return points;

    std::vector<glm::dvec2> hull;
    const auto turns_left_to = [&hull](const glm::dvec2& point) {
        const glm::dvec2 last = hull.back() - hull[hull.size() - 2];
        const glm::dvec2 next = point - hull.back();
        return last.x * next.y > last.y * next.x;
    };
    for (int half = 0; half < 2; ++half) {
        const std::size_t kept = hull.size();
        for (const glm::dvec2& point : points) {
            while (hull.size() >= kept + 2 && !turns_left_to(point)) hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

double area_of(const std::vector<glm::dvec2>& corners) {
    double twice = 0;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const glm::dvec2& next = corners[(index + 1) % corners.size()];
        twice += corners[index].x * next.y - corners[index].y * next.x;
    }
    return twice / 2;
}

glm::dvec3 middle_of(const std::vector<glm::dvec3>& corners) {
    glm::dvec3 sum(0.0);
    for (const glm::dvec3& corner : corners) sum += corner;
    return sum / static_cast<double>(corners.size());
}

std::vector<std::vector<int>> hull_faces(const std::vector<glm::dvec3>& points) {
    std::set<std::vector<int>> seen;
    std::vector<std::vector<int>> faces;
    for (std::size_t a = 0; a < points.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            for (std::size_t c = 0; c < b; ++c) {
                const glm::dvec3 along = points[b] - points[a];
                const glm::dvec3 normal = glm::cross(along, points[c] - points[a]);
                const double tolerance = 1e-9 * glm::length(along);
                if (glm::length(normal) <= tolerance * glm::length(along)) continue;
                const auto face =
                    face_in_plane(points, points[a], glm::normalize(normal), tolerance);
                if (face.empty() || !seen.insert(face).second) continue;
                faces.push_back(in_order(face, points, along, glm::cross(normal, along)));
            }
        }
    }
    return faces;
}

}  // namespace halfway
