#include "core/image/lighting.hpp"

#include <cmath>
#include <numbers>

#include <glm/geometric.hpp>

namespace halfway {
namespace {

constexpr float nothing = -1e30F;
constexpr int lit_rows_per_task = 16;
constexpr int shade_probes = 16;

/// The nearest mark in a block of pixels, and how many there are.
struct Front {
    Histogram::Nearest nearest{nothing, 0};
    std::uint64_t count = 0;
};

inline Front front_of(const Histogram& histogram, int column, int row, int block) {
    const Grid& grid = histogram.grid();
    const int right = std::min((column + 1) * block, grid.width);
    const int bottom = std::min((row + 1) * block, grid.rows.end);
    std::uint64_t nearest = 0;
    std::uint64_t count = 0;
    for (int y = row * block; y < bottom; ++y) {
        const Histogram::Bin* bins = histogram.row(y);
        for (int x = column * block; x < right; ++x) {
            nearest = std::max(nearest, Histogram::rank_of(bins[x]));
            count += histogram.count(bins[x]);
        }
    }
    return count == 0 ? Front{} : Front{Histogram::nearest(nearest), count};
}

/// Depths in blocks, with an empty border so that looking round needs no checks.
class Relief {
public:
    Relief(int columns, Rows rows, int border)
        : first_row_(rows.first - border),
          border_(border),
          stride_(columns + 2 * border),
          depths_(std::size_t(stride_) * (rows.count() + 2 * border), nothing) {}

    [[nodiscard]] float* row(int y) {
        return &depths_[std::size_t(y - first_row_) * stride_ + border_];
    }

private:
    int first_row_;
    int border_;
    int stride_;
    std::vector<float> depths_;
};

/// Adds up, for each block of a row, how deep in a hollow it lies. Each probe compares it with the
/// mean of two opposite neighbours, so that a slope is not taken for a hollow.
void measure_hollows(Relief& relief, int y, int reach, std::vector<float>& hollows) {
    constexpr double golden_angle = std::numbers::pi * (2 - std::numbers::phi);
    std::fill(hollows.begin(), hollows.end(), 0.0F);
    const float* here = relief.row(y);
    const int columns = static_cast<int>(hollows.size());
    for (int probe = 0; probe < shade_probes; ++probe) {
        const double distance = std::max(1.0, reach * std::pow((probe + 1.0) / shade_probes, 1.6));
        const auto dx = int(std::lround(distance * std::cos(probe * golden_angle)));
        const auto dy = int(std::lround(distance * std::sin(probe * golden_angle)));
        const float* one = relief.row(y + dy) + dx;
        const float* other = relief.row(y - dy) - dx;
        const auto steepness = float(0.5 / (distance + 1));
        for (int x = 0; x < columns; ++x) {
            const float rise = (one[x] + other[x] - 2 * here[x] - 2) * steepness;
            const float some = rise > 0 ? rise : 0;
            hollows[x] += some < 1 ? some : 1;
        }
    }
}

/// The gentler of the slopes to either side, since the other may be a drop to something behind.
float slope_at(float before, float here, float after, int step) {
    const float slope =
        std::abs(after - here) < std::abs(here - before) ? after - here : here - before;
    return std::abs(slope) < 12.0F * float(step) ? slope / float(step) : 0;
}

class Lamp {
public:
    Lamp(const Stage& stage, const Metering& metering, int block)
        : paints_(&stage.paints()),
          by_density_(stage.game().scene().color.by == ColorBy::density),
          density_per_mark_(float(1 / (metering.typical_count * block * block))) {
        const double radius = stage.game().extent().radius * stage.camera().pixels_per_unit();
        nearness_per_depth_ = narrowed(1 / radius);
        nearness_of_origin_ = narrowed(stage.depth_origin() / radius);
    }

    /// `slope` is the rise of depth along x and y; `hollow` is from 0 to 1.
    [[nodiscard]] Color color_of(const Front& front, glm::vec2 slope, float hollow) const {
        // From the upper left, and y runs down.
        const glm::vec3 key(-0.45F, -0.62F, 0.64F);
        const float facing = glm::dot(key, glm::normalize(glm::vec3(-slope, 1)));
        const float nearness =
            std::clamp(nearness_of_origin_ + front.nearest.depth * nearness_per_depth_, -1.F, 1.F);
        const float light = (0.52F + 0.62F * std::max(facing, -0.15F)) * (1 - 0.8F * hollow) *
                            (0.88F + 0.2F * nearness);
        const Color color = by_density_
                                ? color_by_density(*paints_, float(front.count) * density_per_mark_)
                                : paints_->color_of(front.nearest.paint);
        const auto lit = [light](float channel) {
            return static_cast<std::uint8_t>(std::min(channel * light, 255.0F));
        };
        return {lit(color.r), lit(color.g), lit(color.b)};
    }

    /// Opaque, but for the pixels that an outline only grazes.
    [[nodiscard]] float density_of(const Front& front) const {
        return std::min(24 * float(front.count) * density_per_mark_, 6.0F);
    }

private:
    const Paints* paints_;
    bool by_density_;
    float density_per_mark_;
    float nearness_per_depth_ = 0;
    float nearness_of_origin_ = 0;
};

/// Calls `work` with each row, and with scratch memory for a number a column.
template <class Work>
void for_each_row(Rows rows, int columns, const Effort& effort, const Work& work) {
    effort.run((rows.count() + lit_rows_per_task - 1) / lit_rows_per_task,
               [&](std::size_t task, int) {
                   std::vector<float> scratch(columns);
                   const int first = rows.first + int(task) * lit_rows_per_task;
                   for (int y = first; y < std::min(first + lit_rows_per_task, rows.end); ++y)
                       work(y, scratch);
               });
}

}  // namespace

int lighting_margin(Size size) {
    return std::max(size.shorter_side() / 40, 3);
}

int block_for(const Stage& stage, std::uint64_t marks) {
    // Two marks for each small cube of a sponge-like solid, which fills more of a closer view.
    const double cubes_across = std::pow(double(marks) / 2 + 1, 1 / 2.7);
    const double filled = std::min(0.55 * stage.camera().zoom(), 1.1);
    const double pixels_across = filled * stage.size().shorter_side();
    return int(std::clamp(std::ceil(pixels_across / cubes_across - 0.3), 1.0, 6.0));
}

void light(const Stage& stage, const Histogram& histogram, const Metering& metering, Rows rows,
           int block, const Effort& effort, Film& film) {
    const auto in_blocks = [block](int pixels) { return (pixels + block - 1) / block; };
    const int columns = in_blocks(film.size.width);
    const Rows own{rows.first / block, in_blocks(rows.end)};
    const int reach = in_blocks(lighting_margin(stage.size()));
    const int step = std::clamp(stage.size().shorter_side() / (450 * block), 1, reach);

    Relief relief(columns, own, reach);
    const Rows known = histogram.grid().rows;
    for_each_row(own.widened(reach).within({known.first / block, in_blocks(known.end)}), 0, effort,
                 [&](int y, std::vector<float>&) {
                     float* depths = relief.row(y);
                     for (int x = 0; x < columns; ++x) {
                         depths[x] = front_of(histogram, x, y, block).nearest.depth / float(block);
                     }
                 });

    const Lamp lamp(stage, metering, block);
    for_each_row(own, columns, effort, [&](int y, std::vector<float>& hollows) {
        measure_hollows(relief, y, reach, hollows);
        const float* depths = relief.row(y);
        const std::size_t start = std::size_t(y * block - rows.first) * film.size.width;
        for (int x = 0; x < columns; ++x) {
            Color color;
            float density = 0;
            if (const Front front = front_of(histogram, x, y, block); front.count > 0) {
                const glm::vec2 slope(
                    slope_at(depths[x - step], depths[x], depths[x + step], step),
                    slope_at(relief.row(y - step)[x], depths[x], relief.row(y + step)[x], step));
                color = lamp.color_of(front, slope, hollows[x] / shade_probes);
                density = lamp.density_of(front);
            }
            for (int pixel = x * block; pixel < std::min((x + 1) * block, film.size.width);
                 ++pixel) {
                film.color[start + pixel] = color;
                film.density[start + pixel] = density;
            }
        }
        for (int copy = 1; copy < std::min(block, rows.end - y * block); ++copy) {
            const std::size_t below = start + std::size_t(copy) * film.size.width;
            std::copy_n(&film.color[start], film.size.width, &film.color[below]);
            std::copy_n(&film.density[start], film.size.width, &film.density[below]);
        }
    });
}

}  // namespace halfway
