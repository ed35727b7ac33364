#include "core/sampling/pen.hpp"

namespace halfway {

Pen::Pen(Pens& pens, int seat)
    : pens_(&pens), seat_(seat), tile_counts_(Tile::most_pixels + most_lanes) {
    points_.make_room(handful);
}

void Pen::begin_task() {
    posting_ = pens_->parts_ > 1;
    scattered_ = true;
}

void Pen::keep_to(Rows rows, bool scattered) {
    scattered_ = scattered;
    Histogram& histogram = *pens_->histogram_;
    const Rows all = histogram.grid().rows;
    if (!posting_ || rows.within(all).count() > all.count() / (pens_->parts_ + 1)) return;
    lease_.emplace(histogram, rows);
    posting_ = false;
}

void Pen::draw(PointRange points, const Placement& placement) {
    for (std::size_t first = 0; first < points.count; first += handful) {
        project({points.x + first, points.y + first, points.z + first, points.paint + first,
                 std::min(handful, points.count - first)},
                placement, pens_->histogram_->grid(), marks_);
        flush_if_due();
    }
}

void Pen::draw(std::span<const PointRange> points, const Placement& placement, const Tile& tile) {
    std::fill_n(tile_counts_.begin(), tile.pixels(), 0);
    for (const PointRange& range : points)
        count_in_tile(range, placement, tile, tile_counts_.data());
    gather_heaps(tile_counts_.data(), tile, pens_->histogram_->grid(), heaps_);
    if (posting_) {
        const Histogram::Lease lease(*pens_->histogram_, tile.rows());
        flush_heaps();
    } else if (heaps_.marks.count >= handful) {
        flush_heaps();
    }
}

void Pen::draw(const glm::dvec3& point, Paint paint) {
    pens_->stage_->project(point, paint, pens_->histogram_->grid(), marks_);
    flush_if_due();
}

void Pen::flush_if_due() {
    if (marks_.count >= (posting_ ? armful : handful / 2)) flush();
}

void Pen::flush() {
    if (posting_) {
        post();
    } else {
        flush_heaps();
        pens_->histogram_->add(marks_, pens_->stage_->paints(), scattered_);
    }
    marks_.count = 0;
}

void Pen::flush_heaps() {
    pens_->histogram_->add(heaps_, pens_->stage_->paints());
    heaps_.marks.count = 0;
}

void Pen::post() {
    const Grid& grid = pens_->histogram_->grid();
    for (int part = 0; part < pens_->parts_ && marks_.count > 0; ++part) {
        Pen& owner = pens_->pens_[part];
        std::unique_lock lock(owner.inbox_mutex_);
        // An owner with more than its share of the marks, or without a core, gets help.
        while (owner.inbox_.count + marks_.count > inbox_room) {
            lock.unlock();
            deliver(owner);
            lock.lock();
        }
        const Rows rows = pens_->histogram_->part(part, pens_->parts_);
        select(marks_, (rows.first - grid.rows.first) * grid.stride,
               (rows.end - grid.rows.first) * grid.stride, pens_->stage_->solid(), owner.inbox_);
    }
    if (seat_ < pens_->parts_) deliver(*this);
}

void Pen::deliver(Pen& owner) {
    {
        const std::lock_guard lock(owner.inbox_mutex_);
        if (owner.inbox_.count == 0) return;
        std::swap(owner.inbox_, delivering_);
    }
    Histogram& histogram = *pens_->histogram_;
    const Histogram::Lease lease(histogram, histogram.part(owner.seat_, pens_->parts_));
    histogram.add(delivering_, pens_->stage_->paints(), true);
    delivering_.count = 0;
}

void Pens::run(std::size_t count, Histogram& histogram, const Effort& effort,
               const std::function<void(std::size_t, Pen&)>& task) {
    // Every part costs each mark a look, so beyond this many the threads share parts.
    constexpr int most_parts = 16;
    const int threads = effort.crew->size();
    histogram_ = &histogram;
    parts_ = histogram.keep() == Keep::total || count == 1 ? 1 : std::min(threads, most_parts);
    while (std::ssize(pens_) < threads) pens_.emplace_back(*this, int(pens_.size()));
    for (Pen& pen : pens_) {
        if (parts_ > 1 && pen.inbox_.bin.size() < Pen::inbox_room) {
            pen.inbox_ = pen.delivering_ = Marks(Pen::inbox_room);
        }
        // A run that was cancelled leaves marks behind.
        pen.marks_.count = pen.heaps_.marks.count = pen.inbox_.count = 0;
    }
    effort.run(count, [&](std::size_t number, int seat) {
        Pen& pen = pens_[seat];
        pen.begin_task();
        try {
            task(number, pen);
            pen.flush();
        } catch (...) {
            pen.lease_.reset();
            throw;
        }
        pen.lease_.reset();
    });
    effort.crew->run(parts_, [&](std::size_t part, int seat) { pens_[seat].deliver(pens_[part]); });
}

}  // namespace halfway
