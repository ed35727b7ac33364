#include "core/scene/palette.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>

#include "core/base/error.hpp"

namespace halfway {
namespace {

constexpr Color night = Tone{}.background;
constexpr Color paper = rgb(0xFFFFFF);
constexpr Color cream = rgb(0xFBF7EE);

NamedPalette named(std::string_view name, Color background,
                   std::initializer_list<std::uint32_t> stops) {
    NamedPalette palette{name, {}, background};
    for (const std::uint32_t stop : stops) palette.colors.push_back(rgb(stop));
    return palette;
}

}  // namespace

const std::vector<NamedPalette>& built_in_palettes() {
    // No palette runs down to its background, or a part of the fractal would vanish.
    static const std::vector<NamedPalette> palettes{
        named("aurora", night, {0xF06BE0, 0x8F7BFF, 0x38B6FF, 0x2EF0C5, 0xD8FF7A}),
        named("ember", night, {0xB3204D, 0xF2452F, 0xFF8F1F, 0xFFD04D, 0xFFF6D0}),
        named("glacier", night, {0x3D5BE0, 0x2F9BF0, 0x5FDDF5, 0xC4F7FF, 0xFFFFFF}),
        named("sunset", night, {0x7A4BE8, 0xD648B8, 0xFF6473, 0xFFA552, 0xFFE98A}),
        named("meadow", night, {0x12946F, 0x35C46B, 0x9BE04F, 0xF2F58C}),
        named("candy", night, {0xFF5FA8, 0xFFB38A, 0xFFF3A3, 0x7DF0D2, 0x7FA8FF}),
        named("gold", night, {0xA8641C, 0xE0A030, 0xFFD978, 0xFFF8E0}),
        named("hues", night,
              {0xFF4545, 0xFFB52E, 0xC2F03A, 0x33E07A, 0x2ED5F0, 0x5578FF, 0xD655F5}),
        named("chalk", night, {0x9AA7BD, 0xFFFFFF}),
        named("lagoon", paper, {0x00467F, 0xA5CC82}),
        named("ink", cream, {0x14161F, 0x2B3A67, 0x4F6DA8}),
        named("berry", paper, {0x2D1B69, 0x8E1F7D, 0xD92A5B, 0xF57C3A}),
        named("autumn", cream, {0x5C1A1B, 0xB5341F, 0xE07B1A, 0xB39A1C, 0x4D6B2A}),
        named("forest", cream, {0x0F3D2E, 0x1F7044, 0x5C9E31, 0xA3B82C}),
    };
    return palettes;
}

std::vector<Color> colors_of(const Palette& palette) {
    if (const auto* own = std::get_if<std::vector<Color>>(&palette)) {
        if (own->empty()) throw InputError("color.palette", "needs at least one colour");
        return *own;
    }
    const auto& name = std::get<std::string>(palette);
    std::string known;
    for (const NamedPalette& built_in : built_in_palettes()) {
        if (built_in.name == name) return built_in.colors;
        known += (known.empty() ? "" : ", ") + std::string(built_in.name);
    }
    throw InputError("color.palette", "no palette is called \"" + name + "\"; there are " + known);
}

Color color_at(std::span<const Color> colors, double place) {
    const double along = std::clamp(place, 0.0, 1.0) * static_cast<double>(colors.size() - 1);
    const auto before = static_cast<std::size_t>(along);
    const Color from = colors[before];
    const Color to = colors[std::min(before + 1, colors.size() - 1)];
    const auto blend = [part = along - std::floor(along)](double a, double b) {
        return static_cast<std::uint8_t>(std::lround(a + (b - a) * part));
    };
    return {blend(from.r, to.r), blend(from.g, to.g), blend(from.b, to.b)};
}

std::vector<Color> target_colors(const Coloring& coloring, int target_count) {
    const std::vector<Color> palette = colors_of(coloring.palette);
    std::vector<Color> colors;
    for (int target = 0; target < target_count; ++target) {
        const Color spread = color_at(palette, target / std::max(target_count - 1.0, 1.0));
        const bool listed = target < std::ssize(coloring.targets);
        colors.push_back(listed ? coloring.targets[target].value_or(spread) : spread);
    }
    return colors;
}

}  // namespace halfway
