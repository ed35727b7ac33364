#include "core/discover/holes.hpp"

#include <map>
#include <optional>
#include <set>
#include <utility>

#include <glm/common.hpp>

#include "core/discover/hull.hpp"
#include "core/game/player.hpp"
#include "core/game/sweep.hpp"
#include "core/scene/targets.hpp"

namespace halfway {
namespace {

using Corners = std::vector<glm::dvec3>;

constexpr int deepest_level = 8;
/// What the window can fill and outline in a frame.
constexpr std::size_t most_corners = 100'000;
/// Pieces are cut until they are this part of the fractal's radius.
constexpr double finest_cut = 1.0 / 48;

/// A piece, and every state that the jumps which made it can have led to.
struct Branch {
    Piece piece;
    std::set<int> states;
};

Corners shape_of(const Game& game) {
    const Scene& scene = game.scene();
    Corners corners = targets_of(Shape{scene.shape.outline, scene.shape.rotation});
    if (!scene.maps.empty()) {
        const Extent& box = game.extent();
        corners.clear();
        for (const double x : {box.low.x, box.high.x}) {
            for (const double y : {box.low.y, box.high.y}) {
                for (const double z : {box.low.z, box.high.z}) corners.emplace_back(x, y, z);
            }
        }
    }
    if (game.spatial()) return corners;
    Corners flat;
    for (const glm::dvec2& corner : convex_hull({corners.begin(), corners.end()})) {
        flat.emplace_back(corner, 0);
    }
    return flat;
}

/// The states that the last `level` jumps before a mark can begin in.
std::set<int> first_states(const Game& game, int level) {
    const Chain& chain = game.automaton().chain;
    std::set<int> states;
    if (!game.is_sweep()) {
        for (int state = 0; state < chain.states(); ++state) {
            if (game.has_place_rules() || game.occupancy()[state] > 0) states.insert(state);
        }
        return states;
    }
    states = {0};
    const int depth = sweep_depth(game.scene());
    for (int above = 0; above < depth - level; ++above) {
        std::set<int> below;
        for (const int state : states) {
            for (const Edge& edge : chain.edges(state)) below.insert(edge.next);
        }
        states = std::move(below);
    }
    return states;
}

glm::dvec3 middle_of(const Corners& corners) {
    glm::dvec3 sum(0.0);
    for (const glm::dvec3& corner : corners) sum += corner;
    return sum / static_cast<double>(corners.size());
}

/// The part of a flat convex polygon where `side * (coordinate - at)` is not negative.
Corners half_of(const Corners& corners, int axis, double at, double side) {
    Corners half;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const glm::dvec3& from = corners[index];
        const glm::dvec3& to = corners[(index + 1) % corners.size()];
        const double here = side * (from[axis] - at);
        const double there = side * (to[axis] - at);
        if (here >= 0) half.push_back(from);
        if (here * there < 0) half.push_back(glm::mix(from, to, here / (here - there)));
    }
    return half;
}

/// Makes the next level from this one, and gives up once it is too large to draw.
class Descent {
public:
    explicit Descent(const Game& game) : game_(game) {}

    void jump_from(const Corners& corners, const std::set<int>& states, TargetSet undecided) {
        if (too_large()) return;
        const Choices choices = choices_at(middle_of(corners), states);
        const std::vector<Corners> halves = halves_of(corners);
        const TargetSet mixed = halves.empty() ? TargetSet() : disputed(corners, states, choices);
        for (const auto& [target, next] : choices) {
            if (!undecided[target] || mixed[target]) continue;
            Piece image{corners, target};
            for (glm::dvec3& corner : image.corners) corner = game_.maps()[target](corner);
            corners_ += corners.size();
            branches.push_back({std::move(image), next});
        }
        undecided &= mixed;
        if (undecided.none()) return;
        for (const Corners& half : halves) jump_from(half, states, undecided);
    }

    [[nodiscard]] bool too_large() const { return corners_ > most_corners; }

    std::vector<Branch> branches;

private:
    /// Each open target, and the states that it leads to.
    using Choices = std::map<int, std::set<int>>;

    Choices choices_at(const glm::dvec3& point, const std::set<int>& states) {
        Choices choices;
        for (const int state : states) {
            for (const Edge& edge : game_.allowed_edges(state, point, edges_))
                choices[edge.target].insert(edge.next);
        }
        return choices;
    }

    /// The targets that are open from one part of the piece and closed from another.
    TargetSet disputed(const Corners& corners, const std::set<int>& states, const Choices& usual) {
        const auto open = [](const Choices& choices) {
            TargetSet targets;
            for (const auto& choice : choices) targets.set(choice.first);
            return targets;
        };
        const glm::dvec3 middle = middle_of(corners);
        TargetSet targets;
        for (std::size_t index = 0; index < corners.size(); ++index) {
            const glm::dvec3& next = corners[(index + 1) % corners.size()];
            // Probes stay off the edge and off lines of symmetry, where distances tie.
            const glm::dvec3 edge = glm::mix(corners[index], next, 0.01);
            for (const double inward : {0.002, 0.5}) {
                targets |= open(choices_at(glm::mix(edge, middle, inward), states)) ^ open(usual);
            }
        }
        return targets;
    }

    /// Nothing if the piece need not or cannot be cut.
    [[nodiscard]] std::vector<Corners> halves_of(const Corners& corners) const {
        if (!game_.has_place_rules() || game_.spatial() || corners.size() < 3) return {};
        const Extent box = extent_of(corners, false);
        const glm::dvec3 sides = box.high - box.low;
        const int axis = sides.x >= sides.y ? 0 : 1;
        if (sides[axis] < finest_cut * game_.extent().radius) return {};
        const double at = (box.low[axis] + box.high[axis]) / 2;
        return {half_of(corners, axis, at, -1), half_of(corners, axis, at, 1)};
    }

    const Game& game_;
    std::size_t corners_ = 0;
    std::vector<Edge> edges_;
};

std::optional<Holes> holes_at(const Game& game, int level) {
    std::vector<Branch> branches(1);
    branches[0].piece.corners = shape_of(game);
    branches[0].states = first_states(game, level);
    for (int jump = 0; jump < level; ++jump) {
        Descent descent(game);
        for (const Branch& branch : branches) {
            descent.jump_from(branch.piece.corners, branch.states, ~TargetSet());
        }
        if (descent.too_large() || descent.branches.empty()) return std::nullopt;
        branches = std::move(descent.branches);
    }
    Holes holes{.cut = level > 0 && game.has_place_rules() && !game.spatial()};
    for (Branch& branch : branches) holes.pieces.push_back(std::move(branch.piece));
    return holes;
}

}  // namespace

std::vector<Holes> holes_levels(const Game& game) {
    std::vector<Holes> levels;
    for (int level = 0; level <= deepest_level; ++level) {
        std::optional<Holes> holes = holes_at(game, level);
        if (!holes) break;
        levels.push_back(std::move(*holes));
    }
    return levels;
}

}  // namespace halfway
