// Every preset loads, draws and saves unchanged.
#include <algorithm>
#include <cstdlib>
#include <set>
#include <string>

#include <doctest/doctest.h>

#include "core/io/scene_file.hpp"
#include "core/presets/presets.hpp"
#include "core/render/render.hpp"

namespace halfway {
namespace {

bool stands_out(Color color, Color background) {
    return std::max({std::abs(color.r - background.r), std::abs(color.g - background.g),
                     std::abs(color.b - background.b)}) > 48;
}

TEST_CASE("every preset has its own name and title, and a credit") {
    std::set<std::string> names;
    std::set<std::string> titles;
    for (const Preset& preset : presets()) {
        CAPTURE(preset.name);
        CHECK(names.insert(preset.name).second);
        CHECK(titles.insert(preset.scene.name).second);
        CHECK_FALSE(preset.scene.name.empty());
        CHECK_FALSE(preset.scene.credit.empty());
    }
    CHECK(names.size() >= 73);
}

TEST_CASE("every preset saves unchanged") {
    for (const Preset& preset : presets()) {
        CAPTURE(preset.name);
        CHECK(read_scene(write_scene(preset.scene)) == preset.scene);
    }
}

TEST_CASE("every preset draws a figure that stands out, fills the picture and is not cut off") {
    constexpr int side = 128;
    for (const Preset& preset : presets()) {
        CAPTURE(preset.name);
        const auto [image, report] =
            render_image(preset.scene, {.size = {side, side}, .marks = 200'000, .threads = 1});
        CHECK(report.warning == "");

        int marked = 0;
        int reach = 0;  // In half pixels from the middle, so that the border is at side - 1.
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                if (!stands_out(image.at(x, y), preset.scene.tone.background)) continue;
                ++marked;
                reach = std::max({reach, std::abs(2 * x + 1 - side), std::abs(2 * y + 1 - side)});
            }
        }
        CHECK(marked > 3 * side);
        CHECK(reach > side / 2);
        CHECK(reach < side - 1);
    }
}

}  // namespace
}  // namespace halfway
