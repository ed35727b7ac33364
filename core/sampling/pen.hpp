// One thread's way into the shared histogram, for the length of one task.
#pragma once

#include <optional>
#include <span>

#include "core/sampling/stage.hpp"

namespace halfway {

/// A thread's scratch memory, kept from task to task.
struct alignas(64) Desk {
    /// Points are made and projected this many at a time, to stay in the first-level cache.
    static constexpr std::size_t handful = 1024;
    /// Where threads take turns at the same rows, this many marks wait for a turn.
    static constexpr std::size_t armful = 16 * handful;

    Desk() { points.make_room(handful); }

    Points points;
    std::vector<std::int32_t> tile_counts =
        std::vector<std::int32_t>(Tile::most_pixels + most_lanes);
    Heaps heaps{Tile::most_pixels + handful};
    Marks marks{armful + handful};
    Marks selected{armful + handful};
};

class Pen {
public:
    /// A pen whose marks all fall in a few `rows` leases them outright. Any other sorts its marks
    /// into parts of the picture, and takes turns with the other threads at each. `scattered` says
    /// that marks which follow each other lie far apart.
    Pen(const Stage& stage, Histogram& histogram, Desk& desk, int threads,
        std::optional<Rows> rows = std::nullopt, bool scattered = true);

    void draw(PointRange points, const Placement& placement);
    /// Counts the points in a tile, and only then paints each pixel: twice as fast, for many marks
    /// in few pixels.
    void draw(std::span<const PointRange> points, const Placement& placement, const Tile& tile);
    void draw(const glm::dvec3& point, Paint paint);

    /// Marks may be held back until this is called.
    void flush();

private:
    void flush_heaps();

    const Stage* stage_;
    Histogram* histogram_;
    Desk* desk_;
    int parts_ = 1;
    bool scattered_;
    std::size_t most_held_ = Desk::handful / 2;
    std::optional<Histogram::Lease> lease_;
};

}  // namespace halfway
