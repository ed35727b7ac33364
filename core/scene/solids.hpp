// The five Platonic solids, with their corners on the unit sphere.
#pragma once

#include <utility>
#include <vector>

#include "core/scene/scene.hpp"

namespace halfway {

struct Polyhedron {
    std::vector<glm::dvec3> corners;
    std::vector<std::pair<int, int>> edges;
    std::vector<glm::dvec3> face_centers;
};

Polyhedron polyhedron(Solid solid);

}  // namespace halfway
