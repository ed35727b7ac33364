// Scene files, the scene in a PNG, and settings.
#include <vector>

#include "core/io/text.hpp"
#include "tests/fuzz/fuzz.hpp"

using namespace halfway;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    open_or_refuse(bytes, "a.toml");

    Scene scene;
    try {
        std::vector<Setting> settings;
        Lines lines(bytes);
        while (const auto line = lines.next()) settings.push_back(parse_setting(*line));
        scene = with_settings({}, settings);
    } catch (const InputError&) {
        return 0;
    }
    require(read_scene(write_scene(scene)) == scene, "the scene that was set comes back");
    return 0;
}
