#include "core/game/player.hpp"

#include <algorithm>

#include "core/game/sweep.hpp"

namespace halfway {
namespace {

constexpr int most_fresh_starts = 10'000;

}  // namespace

Player::Player(const Game& game, Random random, std::optional<glm::dvec3> start)
    : game_(&game), random_(random) {
    begin_anew();
    if (start) {
        position_ = *start;
        state_ = 0;
        return;
    }
    // A point that keeps getting stuck is left unsettled, rather than waited for.
    const long long patience = 20LL * game.settling_jumps();
    for (long long made = 0; jumps_to_settle_ > 1 && made < patience; ++made) {
        if (!jump()) break;
    }
}

std::optional<Move> Player::jump(std::optional<int> wanted) {
    Move move;
    for (int starts = 0; open_edges().empty(); ++starts) {
        if (wanted || starts == most_fresh_starts) return std::nullopt;
        begin_anew();
        move.restarted = true;
    }
    const auto edges = open_edges();
    const Edge* taken = nullptr;
    for (const Edge& edge : edges) {
        move.allowed.set(edge.target);
        if (edge.target == wanted) taken = &edge;
    }
    if (!wanted) taken = &draw(edges, random_.uniform());
    if (taken == nullptr) return std::nullopt;

    move.from = position_;
    move.target = taken->target;
    take(*taken);
    move.to = position_;
    move.settled = jumps_to_settle_ == 0;
    return move;
}

TargetSet Player::allowed() const {
    TargetSet targets;
    std::vector<Edge> storage;
    for (const Edge& edge : game_->allowed_edges(state_, position_, storage))
        targets.set(edge.target);
    return targets;
}

void Player::begin_anew() {
    const bool sweep = game_->is_sweep();
    position_ = sweep ? glm::dvec3(0.0) : game_->field().random_place(random_);
    state_ = game_->settled_state(random_.uniform());
    jumps_to_settle_ = sweep ? sweep_depth(game_->scene()) : game_->settling_jumps();
}

void Player::take(const Edge& edge) {
    position_ = game_->maps()[edge.target](position_);
    state_ = edge.next;
    jumps_to_settle_ = std::max(jumps_to_settle_ - 1, 0);
}

std::span<const Edge> Player::open_edges() {
    return game_->allowed_edges(state_, position_, storage_);
}

}  // namespace halfway
