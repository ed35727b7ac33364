#include "core/sampling/pen.hpp"

#include <bitset>
#include <thread>

namespace halfway {
namespace {

constexpr int most_parts = 16;

}  // namespace

Pen::Pen(const Stage& stage, Histogram& histogram, Desk& desk, int threads,
         std::optional<Rows> rows, bool scattered)
    : stage_(&stage), histogram_(&histogram), desk_(&desk), scattered_(scattered) {
    desk.marks.count = 0;
    desk.heaps.marks.count = 0;
    if (threads == 1 || histogram.keep() == Keep::total) return;
    const Rows all = histogram.grid().rows;
    if (rows && rows->within(all).count() <= all.count() / (threads + 1)) {
        lease_.emplace(histogram, *rows);
    } else {
        parts_ = std::min(2 * threads, most_parts);
        most_held_ = Desk::armful;
    }
}

void Pen::draw(PointRange points, const Placement& placement) {
    for (std::size_t first = 0; first < points.count; first += Desk::handful) {
        project({points.x + first, points.y + first, points.z + first, points.paint + first,
                 std::min(Desk::handful, points.count - first)},
                placement, histogram_->grid(), desk_->marks);
        if (desk_->marks.count >= most_held_) flush();
    }
}

void Pen::draw(std::span<const PointRange> points, const Placement& placement, const Tile& tile) {
    std::int32_t* counts = desk_->tile_counts.data();
    std::fill_n(counts, tile.pixels(), 0);
    for (const PointRange& range : points) count_in_tile(range, placement, tile, counts);
    gather_heaps(counts, tile, histogram_->grid(), desk_->heaps);
    if (parts_ > 1) {
        const Histogram::Lease lease(*histogram_, tile.rows());
        flush_heaps();
    } else if (desk_->heaps.marks.count >= Desk::handful) {
        flush_heaps();
    }
}

void Pen::flush_heaps() {
    histogram_->add(desk_->heaps, stage_->paints());
    desk_->heaps.marks.count = 0;
}

void Pen::draw(const glm::dvec3& point, Paint paint) {
    stage_->project(point, paint, histogram_->grid(), desk_->marks);
    if (desk_->marks.count >= most_held_) flush();
}

void Pen::flush() {
    if (parts_ == 1) {
        flush_heaps();
        histogram_->add(desk_->marks, stage_->paints(), scattered_);
    } else {
        const Grid& grid = histogram_->grid();
        std::bitset<most_parts> done;
        for (int part = 0; int(done.count()) < parts_; part = (part + 1) % parts_) {
            if (part == 0 && done.any()) std::this_thread::yield();
            const Rows rows = histogram_->part(part, parts_);
            if (done[part] || !histogram_->is_free(rows)) continue;
            const Histogram::Lease lease(*histogram_, rows);
            select(desk_->marks, (rows.first - grid.rows.first) * grid.stride,
                   (rows.end - grid.rows.first) * grid.stride, stage_->solid(), desk_->selected);
            histogram_->add(desk_->selected, stage_->paints(), scattered_);
            done.set(part);
        }
    }
    desk_->marks.count = 0;
}

}  // namespace halfway
