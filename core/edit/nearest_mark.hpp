#pragma once

#include "core/game/camera.hpp"
#include "core/game/game.hpp"

namespace halfway {

/// Of a few thousand marks, the place in pixels of the one nearest `pixel`. A view centred there
/// holds part of the fractal at any zoom, which one centred on a pixel of it seldom does.
glm::dvec2 nearest_mark(const Game& game, const Camera& camera, glm::dvec2 pixel);

}  // namespace halfway
