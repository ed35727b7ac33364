#include "core/discover/ban_sets.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "core/base/error.hpp"
#include "core/game/automaton.hpp"
#include "core/scene/targets.hpp"

namespace halfway {
namespace {

/// Other rules can make nearly every set impossible, and the search must still end promptly.
constexpr int most_failures_in_a_row = 2000;

bool all_equal(const std::vector<double>& values) {
    return std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) == values.end();
}

bool is_own_mirror(const std::vector<int>& offsets, Ring ring) {
    std::vector<int> balance(ring.size);
    for (const int offset : offsets) {
        ++balance[ring.step(0, offset).value_or(0)];
        --balance[ring.step(0, -static_cast<long long>(offset)).value_or(0)];
    }
    return std::all_of(balance.begin(), balance.end(), [](int count) { return count == 0; });
}

}  // namespace

bool has_mirror_twins(const Scene& scene) {
    if (!scene.maps.empty() || !std::holds_alternative<Polygon>(scene.shape.outline)) return false;
    const Rule& rule = scene.rule;
    const Ring ring = ring_of(scene);
    return ring.size > 0 && all_equal(scene.jump.ratio) && all_equal(scene.jump.twist) &&
           value_for(scene.jump.twist, 0) == 0 && all_equal(rule.weights) && rule.matrix.empty() &&
           rule.avoid.empty() && is_own_mirror(rule.ban_2, ring) &&
           is_own_mirror(rule.ban_3, ring) && is_own_mirror(rule.ban_after_repeat, ring) &&
           is_own_mirror(rule.steps, ring);
}

BanSets::BanSets(Scene scene) : scene_(std::move(scene)), mirrored_(has_mirror_twins(scene_)) {
    scene_.rule.sweep.clear();  // A sweep combines with no other rule.
    const int ring = ring_of(scene_).size;
    for (int place = 0; place < ring; ++place) {
        offsets_.push_back(place % 2 == 1 ? (place + 1) / 2 : -place / 2);
    }
    done_ = ring == 0;
}

std::vector<Scene> BanSets::scenes(std::size_t first, std::size_t count) {
    while (!done_ && found_.size() < first + count) consider_next();
    std::vector<Scene> page;
    for (std::size_t index = first; index < std::min(first + count, found_.size()); ++index) {
        page.push_back(scene_);
        page.back().rule.ban = found_[index];
    }
    return page;
}

void BanSets::consider_next() {
    if (!mirrored_ || !is_second_twin()) {
        std::vector<int>& ban = scene_.rule.ban;
        ban.clear();
        for (const int place : chosen_) ban.push_back(offsets_[place]);
        std::sort(ban.begin(), ban.end());
        try {
            compile_automaton(scene_);
            found_.push_back(ban);
            failures_in_a_row_ = 0;
        } catch (const InputError&) {
            done_ = ++failures_in_a_row_ >= most_failures_in_a_row;
        }
    }
    advance();
}

bool BanSets::is_second_twin() const {
    std::vector<int> mirror;
    for (const int place : chosen_) {
        const auto opposite = std::find(offsets_.begin(), offsets_.end(), -offsets_[place]);
        // Half way round an even ring, an offset is its own mirror image.
        mirror.push_back(
            opposite == offsets_.end() ? place : static_cast<int>(opposite - offsets_.begin()));
    }
    std::sort(mirror.begin(), mirror.end());
    return mirror < chosen_;
}

void BanSets::advance() {
    const int ring = static_cast<int>(offsets_.size());
    const int size = static_cast<int>(chosen_.size());
    for (int slot = size - 1; slot >= 0; --slot) {
        if (chosen_[slot] < ring - size + slot) {
            std::iota(chosen_.begin() + slot, chosen_.end(), chosen_[slot] + 1);
            return;
        }
    }
    done_ = done_ || size == ring;
    chosen_.resize(size + 1);
    std::iota(chosen_.begin(), chosen_.end(), 0);
}

}  // namespace halfway
