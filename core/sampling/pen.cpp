#include "core/sampling/pen.hpp"

#include <utility>

namespace halfway {
namespace {

/// Every part costs each mark a look, so beyond this many the threads share parts.
constexpr int most_parts = 16;
constexpr std::size_t parcel_room = 16 * handful;
constexpr std::size_t most_waiting_parcels = 8;

}  // namespace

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
    if (marks_.count >= handful / 2) flush();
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
        if (part == std::ssize(outbox_)) outbox_.emplace_back(parcel_room);
        const Rows rows = pens_->histogram_->part(part, pens_->parts_);
        select(marks_, (rows.first - grid.rows.first) * grid.stride,
               (rows.end - grid.rows.first) * grid.stride, pens_->stage_->solid(), outbox_[part]);
        if (outbox_[part].count + 2 * handful < parcel_room) continue;
        if (part == seat_) {
            add_to_part(part, outbox_[part]);
        } else {
            send(part);
        }
        if (seat_ < pens_->parts_) deliver(*this);
    }
}

void Pen::send(int part) {
    Pen& owner = pens_->pens_[part];
    std::unique_lock lock(owner.inbox_mutex_);
    if (owner.inbox_.size() == most_waiting_parcels) {
        // An owner with more than its share of the marks, or without a core, gets help.
        lock.unlock();
        add_to_part(part, outbox_[part]);
        return;
    }
    if (owner.empty_parcels_.empty()) owner.empty_parcels_.emplace_back(parcel_room);
    owner.inbox_.push_back(std::exchange(outbox_[part], std::move(owner.empty_parcels_.back())));
    owner.empty_parcels_.pop_back();
}

void Pen::deliver(Pen& owner) {
    for (std::unique_lock lock(owner.inbox_mutex_); !owner.inbox_.empty();) {
        Marks parcel = std::move(owner.inbox_.back());
        owner.inbox_.pop_back();
        lock.unlock();
        add_to_part(owner.seat_, parcel);
        lock.lock();
        owner.empty_parcels_.push_back(std::move(parcel));
    }
}

void Pen::add_to_part(int part, Marks& marks) {
    if (marks.count == 0) return;
    Histogram& histogram = *pens_->histogram_;
    const Histogram::Lease lease(histogram, histogram.part(part, pens_->parts_));
    histogram.add(marks, pens_->stage_->paints(), true);
    marks.count = 0;
}

void Pens::run(std::size_t count, Histogram& histogram, const Effort& effort,
               const std::function<void(std::size_t, Pen&)>& task) {
    const int threads = effort.crew->size();
    histogram_ = &histogram;
    parts_ = histogram.keep() == Keep::total || count == 1 ? 1 : std::min(threads, most_parts);
    while (std::ssize(pens_) < threads) pens_.emplace_back(*this, int(pens_.size()));
    for (Pen& pen : pens_) {
        // A run that was cancelled leaves marks behind.
        pen.marks_.count = pen.heaps_.marks.count = 0;
        pen.inbox_.clear();
        for (Marks& parcel : pen.outbox_) parcel.count = 0;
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
    effort.crew->run(parts_, [&](std::size_t part, int seat) {
        pens_[seat].deliver(pens_[part]);
        for (Pen& pen : pens_) {
            if (part < pen.outbox_.size()) pens_[seat].add_to_part(int(part), pen.outbox_[part]);
        }
    });
}

}  // namespace halfway
