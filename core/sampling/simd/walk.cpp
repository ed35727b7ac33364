#include "core/sampling/simd/walk.hpp"

#include <limits>

#include "core/base/limits.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/sampling/simd/walk.cpp"
#include <hwy/foreach_target.h>

#include "core/sampling/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace halfway::HWY_NAMESPACE {
namespace {

/// The top bits of xoshiro128+, for the lanes from `lane` on.
HWY_INLINE Bits roll(Flock& flock, std::size_t lane) {
    const Bits a = load(&flock.dice[0][lane]);
    const Bits b = load(&flock.dice[1][lane]);
    const Bits d = load(&flock.dice[3][lane]);
    const Bits ac = hn::Xor(a, load(&flock.dice[2][lane]));
    const Bits bd = hn::Xor(b, d);
    store(hn::Xor(a, bd), &flock.dice[0][lane]);
    store(hn::Xor(b, ac), &flock.dice[1][lane]);
    store(hn::Xor(ac, hn::ShiftLeft<9>(b)), &flock.dice[2][lane]);
    store(hn::RotateRight<21>(bd), &flock.dice[3][lane]);
    return hn::ShiftRight<32 - PickTables::chance_bits>(a + d);
}

HWY_INLINE Ints as_ints(Bits bits) {
    return hn::BitCast(Tag<std::int32_t>(), bits);
}

HWY_INLINE Floats roll_uniform(Flock& flock, std::size_t lane) {
    return hn::ConvertTo(Tag<float>(), as_ints(roll(flock, lane))) *
           all(1.0F / (1 << PickTables::chance_bits));
}

/// Draws a target for each lane, and moves the lanes' states on.
HWY_INLINE Ints pick(const PickTables& picks, Flock& flock, std::size_t lane) {
    const Ints state = load(&flock.state[lane]);
    const Ints slots = look_up(picks.slot_count, state);
    // The product's top chooses the slot, and the rest is a second random number.
    const Bits product = hn::Mul(roll(flock, lane), hn::BitCast(Tag<std::uint32_t>(), slots));
    const Ints slot = look_up(picks.first_slot, state) +
                      as_ints(hn::ShiftRight<PickTables::chance_bits>(product));
    Ints outcome = look_up(picks.own, slot);
    if (!picks.threshold.constant()) {
        const Ints rest = hn::And(as_ints(product), all((1 << PickTables::chance_bits) - 1));
        outcome = hn::IfThenElse(rest < look_up(picks.threshold, slot), outcome,
                                 look_up(picks.alias, slot));
    }
    store(hn::ShiftRight<PickTables::target_bits>(outcome), &flock.state[lane]);
    return hn::And(outcome, all((1 << PickTables::target_bits) - 1));
}

template <int Axes>
struct Position {
    HWY_INLINE Position(const Flock& flock, std::size_t lane) {
        for (int axis = 0; axis < Axes; ++axis) along[axis] = load(&flock.position[axis][lane]);
    }

    /// `read` takes one number of the map or target in question from its table.
    template <class Read>
    HWY_INLINE Floats mapped(const JumpTables& jumps, int axis, const Read& read) const {
        Floats sum = read(jumps.map[axis][3]);
        for (int from = 0; from < Axes; ++from) {
            sum = hn::MulAdd(read(jumps.map[axis][from]), along[from], sum);
        }
        return sum;
    }

    template <class Read>
    HWY_INLINE Floats distance_squared(const JumpTables& jumps, const Read& read) const {
        Floats sum = all(0.0F);
        for (int axis = 0; axis < Axes; ++axis) {
            const Floats gap = along[axis] - read(jumps.target[axis]);
            sum = hn::MulAdd(gap, gap, sum);
        }
        return sum;
    }

    Floats along[Axes];
};

struct OwnTarget {
    Ints target;
    HWY_INLINE Floats operator()(const Table<float>& table) const { return look_up(table, target); }
};

struct SameTarget {
    int target;
    HWY_INLINE Floats operator()(const Table<float>& table) const { return all(table[target]); }
};

template <int Axes>
HWY_INLINE void paint(const JumpTables& jumps, Ints target, Flock& flock, std::size_t lane) {
    if (jumps.painting == Painting::by_distance) {
        const Floats gap = Position<Axes>(flock, lane).distance_squared(jumps, OwnTarget{target});
        store(shade_at(gap * all(jumps.shades_per_unit * jumps.shades_per_unit)),
              &flock.paint[lane]);
    } else if (jumps.painting == Painting::by_target) {
        store(target, &flock.paint[lane]);
    } else if (jumps.painting == Painting::blended) {
        const Ints halved = hn::And(hn::ShiftRight<1>(load(&flock.paint[lane])), all(0x7F7F7F));
        store(halved + look_up(jumps.half_color, target), &flock.paint[lane]);
    }
}

template <int Axes>
HWY_INLINE void jump(const JumpTables& jumps, Ints target, Flock& flock, std::size_t lane) {
    const Position<Axes> from(flock, lane);
    for (int axis = 0; axis < Axes; ++axis) {
        store(from.mapped(jumps, axis, OwnTarget{target}), &flock.position[axis][lane]);
    }
}

template <int Axes>
HWY_INLINE void record(const Flock& flock, std::size_t lane, PointRange out, std::size_t index) {
    store(load(&flock.position[0][lane]), out.x + index);
    store(load(&flock.position[1][lane]), out.y + index);
    if (Axes == 3) store(load(&flock.position[2][lane]), out.z + index);
    store(load(&flock.paint[lane]), out.paint + index);
}

template <int Axes>
void walk_by_memory_in(const JumpTables& jumps, const PickTables& picks, Flock& flock,
                       PointRange out) {
    for (std::size_t index = 0; index < out.count; index += lanes) {
        const std::size_t lane = index % Flock::size;
        const Ints target = pick(picks, flock, lane);
        paint<Axes>(jumps, target, flock, lane);
        jump<Axes>(jumps, target, flock, lane);
        record<Axes>(flock, lane, out, index);
    }
}

template <int Axes>
void trace_in(const JumpTables& jumps, const PickTables& lineage, int node, int length,
              Flock& flock, PointRange out) {
    std::vector<std::int32_t> targets(std::size_t(length) * Flock::size);
    for (std::size_t first = 0; first < out.count; first += Flock::size) {
        flock.state.fill(node);
        flock.position = {};
        for (std::size_t index = 0; index < targets.size(); index += lanes) {
            store(pick(lineage, flock, index % Flock::size), &targets[index]);
        }
        for (std::size_t index = targets.size(); index > 0;) {
            index -= lanes;
            const std::size_t lane = index % Flock::size;
            const Ints target = load(&targets[index]);
            if (index < Flock::size || jumps.painting == Painting::blended) {
                paint<Axes>(jumps, target, flock, lane);
            }
            jump<Axes>(jumps, target, flock, lane);
            if (index < Flock::size) record<Axes>(flock, lane, out, first + lane);
        }
    }
}

/// A vector for each target.
template <class T>
using PerTarget = std::array<std::array<T, lanes>, limits::targets>;

/// Counts, for each target, the targets that are nearer. Lanes cannot sort, each in its own way.
template <int Axes>
HWY_INLINE void rank_targets(const JumpTables& jumps, int targets, const Position<Axes>& point,
                             PerTarget<float>& distances, PerTarget<std::int32_t>& ranks) {
    for (int target = 0; target < targets; ++target) {
        const Floats distance = point.distance_squared(jumps, SameTarget{target});
        Ints rank = all(target);
        for (int earlier = 0; earlier < target; ++earlier) {
            const Ints minus_one_if_nearer =
                hn::VecFromMask(Tag<std::int32_t>(),
                                mask_for<std::int32_t>(distance < load(distances[earlier].data())));
            rank = rank + minus_one_if_nearer;
            store(load(ranks[earlier].data()) - minus_one_if_nearer, ranks[earlier].data());
        }
        store(distance, distances[target].data());
        store(rank, ranks[target].data());
    }
}

template <int Axes>
HWY_INLINE Floats unless_avoided(const JumpTables& jumps, const PlaceTables& places,
                                 const Position<Axes>& point, int target, Floats weight) {
    const Floats x = point.mapped(jumps, 0, SameTarget{target});
    const Floats y = point.mapped(jumps, 1, SameTarget{target});
    for (const PlaceTables::Circle& circle : places.circles) {
        const Floats dx = x - all(circle.x);
        const Floats dy = y - all(circle.y);
        weight = hn::IfThenZeroElse(dx * dx + dy * dy < all(circle.radius_squared), weight);
    }
    return weight;
}

template <int Axes, class Mask>
HWY_INLINE void begin_anew(const PlaceTables& places, Mask stuck, Flock& flock, std::size_t lane) {
    for (int axis = 0; axis < Axes; ++axis) {
        const Floats place = hn::MulAdd(roll_uniform(flock, lane), all(places.field_size[axis]),
                                        all(places.field_low[axis]));
        float* position = &flock.position[axis][lane];
        store(hn::IfThenElse(stuck, place, load(position)), position);
    }
    std::int32_t* left = &flock.jumps_to_settle[lane];
    store(hn::IfThenElse(mask_for<std::int32_t>(stuck), all(places.settling_jumps), load(left)),
          left);
}

template <int Axes>
void walk_by_place_in(const JumpTables& jumps, const PlaceTables& places, Flock& flock,
                      PointRange out) {
    HWY_ALIGN PerTarget<float> distances;
    HWY_ALIGN PerTarget<float> weight_so_far;
    HWY_ALIGN PerTarget<std::int32_t> ranks;
    const bool ranked = !places.rank_factor.constant();
    for (std::size_t index = 0; index < out.count; index += lanes) {
        const std::size_t lane = index % Flock::size;
        const Position<Axes> point(flock, lane);
        const Ints row = hn::Mul(load(&flock.state[lane]), all(places.targets));
        if (ranked) rank_targets(jumps, places.targets, point, distances, ranks);
        Floats total = all(0.0F);
        for (int target = 0; target < places.targets; ++target) {
            Floats weight = look_up(places.chance, row + all(target));
            if (ranked) weight = weight * look_up(places.rank_factor, load(ranks[target].data()));
            if (!places.circles.empty()) {
                weight = unless_avoided(jumps, places, point, target, weight);
            }
            total = total + weight;
            store(total, weight_so_far[target].data());
        }
        const Floats drawn = roll_uniform(flock, lane) * total;
        Ints target = all(0);
        for (int passed = 0; passed + 1 < places.targets; ++passed) {
            const auto beyond = load(weight_so_far[passed].data()) <= drawn;
            target = hn::IfThenElse(mask_for<std::int32_t>(beyond), all(passed + 1), target);
        }
        store(look_up(places.next, row + target), &flock.state[lane]);
        paint<Axes>(jumps, target, flock, lane);
        jump<Axes>(jumps, target, flock, lane);

        std::int32_t* left = &flock.jumps_to_settle[lane];
        store(hn::Max(load(left) - all(1), all(0)), left);
        const auto stuck = total == all(0.0F);
        if (!hn::AllFalse(Tag<float>(), stuck)) begin_anew<Axes>(places, stuck, flock, lane);
        record<Axes>(flock, lane, out, index);
        store(hn::IfThenElse(mask_for<float>(load(left) == all(0)), load(out.x + index),
                             all(std::numeric_limits<float>::quiet_NaN())),
              out.x + index);
    }
}

void walk_by_memory(const JumpTables& jumps, const PickTables& picks, Flock& flock,
                    PointRange out) {
    (jumps.spatial ? walk_by_memory_in<3> : walk_by_memory_in<2>)(jumps, picks, flock, out);
}

void walk_by_place(const JumpTables& jumps, const PlaceTables& places, Flock& flock,
                   PointRange out) {
    (jumps.spatial ? walk_by_place_in<3> : walk_by_place_in<2>)(jumps, places, flock, out);
}

void trace_lineage(const JumpTables& jumps, const PickTables& lineage, int node, int length,
                   Flock& flock, PointRange out) {
    (jumps.spatial ? trace_in<3> : trace_in<2>)(jumps, lineage, node, length, flock, out);
}

}  // namespace
}  // namespace halfway::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfway {

HWY_EXPORT(walk_by_memory);
HWY_EXPORT(walk_by_place);
HWY_EXPORT(trace_lineage);

void walk(const JumpTables& jumps, const PickTables& picks, Flock& flock, PointRange out) {
    HWY_DYNAMIC_DISPATCH(walk_by_memory)(jumps, picks, flock, out);
}

void walk(const JumpTables& jumps, const PlaceTables& places, Flock& flock, PointRange out) {
    HWY_DYNAMIC_DISPATCH(walk_by_place)(jumps, places, flock, out);
}

void trace(const JumpTables& jumps, const PickTables& lineage, int node, int length, Flock& flock,
           PointRange out) {
    HWY_DYNAMIC_DISPATCH(trace_lineage)(jumps, lineage, node, length, flock, out);
}

}  // namespace halfway
#endif
