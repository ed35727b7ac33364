#include "ui/panels/shape_panel.hpp"

#include <array>

#include "core/edit/target_edits.hpp"
#include "core/scene/targets.hpp"

namespace halfway {
namespace {

/// In the order of the alternatives of `Shape::outline`, and then maps.
constexpr std::array kinds{"Polygon", "Solid", "Points", "Maps"};
enum Kind { polygon_kind, solid_kind, points_kind, maps_kind };

constexpr std::array solids{"Tetrahedron", "Cube", "Octahedron", "Dodecahedron", "Icosahedron"};

constexpr View three_quarter_view{.yaw = 28, .pitch = 18, .perspective = 0.35};

void set_spatial(Scene& scene, bool spatial) {
    auto& custom = std::get<CustomPoints>(scene.shape.outline);
    custom.spatial = spatial;
    for (glm::dvec3& point : custom.points) point.z = 0;
    scene.view = spatial ? three_quarter_view : View{};
}

void draw_points(const Panel& panel, const CustomPoints& custom) {
    Explorer& explorer = panel.explorer;
    explorer.commands.button(CommandId::start_empty, true, ButtonStyle{});
    ImGui::SameLine(0, px(12));
    ImGui::BeginGroup();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + px(3));
    checkbox("Snap", explorer.snapping);
    tooltip("Handles snap to a grid. Holding Shift does the opposite of this setting.");
    ImGui::EndGroup();
    ImGui::SameLine(0, px(12));
    ImGui::BeginGroup();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + px(3));
    {
        const Dimmed dimmed(explorer.why_no_picture());
        bool spatial = custom.spatial;
        if (checkbox("3D", spatial)) explorer.edit([&](Scene& to) { set_spatial(to, spatial); });
        tooltip("Orbit, then drag a target, to lift it out of the plane.");
    }
    ImGui::EndGroup();
    paragraph("Double-click the canvas to add a target. Right-click one to remove it.",
              theme::muted, Font::small);
}

}  // namespace

void ShapePanel::draw(const Panel& panel) {
    const Shape& shape = panel.scene.shape;
    if (panel.scene.maps.empty()) {
        if (const auto* polygon = std::get_if<Polygon>(&shape.outline)) polygon_ = *polygon;
        if (const auto* solid = std::get_if<Solid>(&shape.outline)) solid_ = *solid;
    }
    heading("Shape");
    choose_kind(panel);
    if (!panel.scene.maps.empty()) return;

    draw_outline(panel);
    const Dimmed dimmed(panel.explorer.why_no_picture());
    const SliderSpec rotation{"Rotation", -180, 180, 0, "°", "Turns the whole shape clockwise."};
    if (const auto angle = panel.key_slider("shape.rotation", rotation, shape.rotation)) {
        panel.explorer.set(&Scene::shape, &Shape::rotation, *angle);
    }
    draw_extra_targets(panel);
}

void ShapePanel::reshape(const Panel& panel, const Shape& shape) {
    panel.explorer.edit([&](Scene& scene) { scene = reshaper_.reshape(scene, shape); });
}

void ShapePanel::choose_kind(const Panel& panel) {
    const Scene& before = panel.scene;
    int kind = before.maps.empty() ? static_cast<int>(before.shape.outline.index()) : maps_kind;
    const bool chosen = segmented("Shape", kinds, kind);
    tooltip(
        "Targets can be the corners of a polygon or a solid, points of your own, or general "
        "affine maps.");
    if (!chosen) return;
    panel.explorer.select(std::nullopt);
    panel.explorer.edit([&](Scene& scene) {
        if (kind == maps_kind) {
            scene = as_maps(scene);
        } else if (kind == points_kind && scene.maps.empty()) {
            make_ring_custom(scene.shape);
        } else if (kind == points_kind) {
            scene = with_shape(scene, {CustomPoints{targets_of(scene), is_spatial(scene)}});
        } else {
            scene = reshaper_.reshape(scene, kind == solid_kind ? Shape{solid_} : Shape{polygon_});
            scene.view = kind == solid_kind ? three_quarter_view : View{};
        }
    });
}

void ShapePanel::draw_outline(const Panel& panel) {
    Shape shape = panel.scene.shape;
    if (auto* polygon = std::get_if<Polygon>(&shape.outline)) {
        const SliderSpec spec{.label = "Vertices",
                              .low = 3,
                              .high = 64,
                              .help = "The polygon's corners. Each is a target.",
                              .logarithmic = true};
        if (slider(spec, polygon->sides)) reshape(panel, shape);
    } else if (auto* solid = std::get_if<Solid>(&shape.outline)) {
        int index = static_cast<int>(*solid);
        ImGui::SetNextItemWidth(column_width(1));
        if (dropdown("Solid", solids, index)) {
            *solid = static_cast<Solid>(index);
            reshape(panel, shape);
        }
    } else {
        draw_points(panel, std::get<CustomPoints>(shape.outline));
    }
}

void ShapePanel::draw_extra_targets(const Panel& panel) {
    Shape shape = panel.scene.shape;
    bool changed = checkbox("Midpoints", shape.midpoints);
    tooltip("Adds a target in the middle of each side or edge.");
    ImGui::SameLine(0, px(16));
    changed |= checkbox("Centre", shape.center);
    tooltip("Adds a target in the centre.");
    if (std::holds_alternative<Solid>(shape.outline)) {
        ImGui::SameLine(0, px(16));
        changed |= checkbox("Faces", shape.faces);
        tooltip("Adds a target in the centre of each face.");
    }
    if (changed) reshape(panel, shape);
}

}  // namespace halfway
