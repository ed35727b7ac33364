#include "core/sampling/cell.hpp"

#include <cmath>
#include <limits>

#include <glm/geometric.hpp>

namespace halfway {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
/// After this many halvings nothing is left of a colour's 8 bits.
constexpr int blended_jumps = 8;

}  // namespace

bool colors_follow_zoom(const Stage& stage) {
    return stage.game().scene().color.follow_zoom && stage.camera().zoom() > 2 &&
           stage.paints().painting() != Painting::none;
}

CellMaker::CellMaker(const Stage& stage, const Lineage& lineage)
    : stage_(&stage),
      lineage_(&lineage),
      colored_radius_(colors_follow_zoom(stage) ? stage.size().shorter_side() : infinity) {
    for (const Affine& map : lineage.maps) {
        maps_.push_back(homogeneous(map));
        local_maps_.emplace_back(homogeneous(stage.to_local(map)));
    }
}

std::optional<Cell> CellMaker::root() const {
    Cell cell{.projection = stage_->camera().projection(),
              .paint = {.gauge = stage_->depth_gauge()}};
    return locate(cell) ? std::optional(cell) : std::nullopt;
}

std::optional<Cell> CellMaker::child(const Cell& parent, const Edge& edge) const {
    Cell cell{parent.projection * maps_[edge.target], parent.mass * edge.chance, edge.next,
              parent.paint};
    if (!locate(cell)) return std::nullopt;
    if (cell.paint.jumps > 0 || parent.radius <= colored_radius_) repaint(cell.paint, edge.target);
    return cell;
}

bool CellMaker::locate(Cell& cell) const {
    const Extent& extent = stage_->game().extent();
    const glm::dmat4& projection = cell.projection;
    const auto gradient = [&](int form) {
        return glm::dvec3(projection[0][form], projection[1][form],
                          extent.spatial ? projection[2][form] : 0);
    };
    const glm::dvec4 center = projection * glm::dvec4(extent.center, 1);
    const double least_w = center.w - glm::length(gradient(3)) * lineage_->radius;
    const double w = std::max(center.w, 1e-3);
    cell.center = {center.x / w, center.y / w, center.z};
    const glm::dvec2 slope(glm::length(gradient(0) - cell.center.x * gradient(3)),
                           glm::length(gradient(1) - cell.center.y * gradient(3)));
    cell.radius = std::max(slope.x, slope.y) * extent.radius / w;
    // A cell that reaches the eye could be seen anywhere.
    cell.reach = least_w > 1e-3 ? slope * (lineage_->radius / least_w) : glm::dvec2(infinity);
    return std::abs(cell.center.x) <= cell.reach.x + stage_->size().width / 2.0 &&
           std::abs(cell.center.y) <= cell.reach.y + stage_->size().height / 2.0;
}

void CellMaker::repaint(CellPaint& paint, int target) const {
    const Paints& paints = stage_->paints();
    if (paint.gauge) {
        paint.gauge = *paint.gauge * local_maps_[target];
    } else if (paints.painting() == Painting::by_distance) {
        const Game& game = stage_->game();
        const glm::dvec3 aim =
            target < game.target_count() ? game.targets()[target] : glm::dvec3(0);
        const float scale = narrowed(paints.shades_per_unit() * game.extent().radius);
        paint.gauge = glm::mat4x3(scale);
        (*paint.gauge)[3] = -scale * glm::vec3(stage_->to_local(aim));
    } else if (paints.painting() == Painting::blended && paint.jumps < blended_jumps) {
        const Color color = paints.entry(target);
        paint.blend += glm::vec3(color.r, color.g, color.b) / float(2 << paint.jumps);
    }
    if (paint.jumps++ == 0) paint.target = target;
}

Rows rows_of(const Cell& cell, Size size) {
    const auto row = [&](double y) {
        return static_cast<int>(std::clamp(y + size.height / 2.0, 0.0, double(size.height)));
    };
    return {row(cell.center.y - cell.reach.y - 1), row(cell.center.y + cell.reach.y + 2)};
}

Placement placement_of(const Cell& cell, const Stage& stage) {
    Placement placement = stage.placement(cell.projection, cell.paint.gauge);
    placement.rows = rows_of(cell, stage.size());
    const Painting painting = stage.paints().painting();
    if (painting == Painting::by_target && cell.paint.jumps > 0) {
        placement.base = cell.paint.target;
        placement.mask = 0;
    } else if (painting == Painting::blended) {
        const glm::ivec3 blend(cell.paint.blend);
        placement.base = blend.x | blend.y << 8 | blend.z << 16;
        placement.shift = std::min(cell.paint.jumps, blended_jumps);
        placement.mask = (0xFF >> placement.shift) * 0x010101;
    }
    return placement;
}

}  // namespace halfway
