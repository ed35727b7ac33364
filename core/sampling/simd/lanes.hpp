// What the kernels share. Highway includes this once for each instruction set, hence the toggle.
#if defined(HALFWAY_LANES_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef HALFWAY_LANES_HPP
#undef HALFWAY_LANES_HPP
#else
#define HALFWAY_LANES_HPP
#endif

#include <hwy/highway.h>

#include "core/sampling/simd/tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace halfway::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class T>
using Tag = hn::CappedTag<T, most_lanes>;
using Floats = hn::Vec<Tag<float>>;
using Ints = hn::Vec<Tag<std::int32_t>>;
using Bits = hn::Vec<Tag<std::uint32_t>>;

inline constexpr std::size_t lanes = hn::MaxLanes(Tag<float>());

template <class T>
HWY_INLINE auto all(T value) {
    return hn::Set(Tag<T>(), value);
}

template <class T>
HWY_INLINE auto load(const T* from) {
    return hn::LoadU(Tag<T>(), from);
}

template <class V, class T>
HWY_INLINE void store(V values, T* to) {
    hn::StoreU(values, Tag<T>(), to);
}

/// The same lanes, as a mask for vectors of T.
template <class T, class Mask>
HWY_INLINE auto mask_for(Mask mask) {
    return hn::RebindMask(Tag<T>(), mask);
}

HWY_INLINE Ints truncated(Floats values) {
    return hn::ConvertTo(Tag<std::int32_t>(), values);
}

/// The colour table's entry for a distance in shades, given squared.
HWY_INLINE Ints shade_at(Floats distance_squared) {
    // Clamped as integers, which have no NaN to slip through.
    const Ints shade = truncated(hn::Sqrt(distance_squared) + all(0.5F));
    return hn::Max(hn::Min(shade, all(last_shade)), all(0));
}

/// Short tables are read by shuffling registers, which is several times faster than a gather.
template <class T>
HWY_INLINE auto look_up(const Table<T>& table, Ints index) {
    if (table.constant()) return all(*table.data());
    if (table.size() > 4 * lanes) return hn::GatherIndex(Tag<T>(), table.data(), index);
    const auto shuffle = hn::IndicesFromVec(Tag<T>(), hn::And(index, all(int(lanes) - 1)));
    auto found = hn::TableLookupLanes(load(table.data()), shuffle);
    for (std::size_t first = lanes; first < table.size(); first += lanes) {
        found = hn::IfThenElse(mask_for<T>(index < all(int(first))), found,
                               hn::TableLookupLanes(load(table.data() + first), shuffle));
    }
    return found;
}

}  // namespace halfway::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
