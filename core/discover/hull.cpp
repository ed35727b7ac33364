#include "core/discover/hull.hpp"

#include <algorithm>
#include <tuple>

namespace halfway {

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

}  // namespace halfway
