#include "core/presets/presets.hpp"

#include "core/embed/embedded.hpp"
#include "core/io/scene_file.hpp"
#include "core/io/text.hpp"
#include "core/io/words.hpp"

namespace halfway {

EmbeddedFiles preset_files();

namespace {

std::vector<Preset> read_presets() {
    std::vector<Preset> all;
    std::string group;
    Lines index(embedded_bytes(preset_files(), "index.txt"));
    while (const auto next = index.next()) {
        const std::string line(trimmed(*next));
        if (line.starts_with('[')) {
            group = line.substr(1, line.size() - 2);
        } else if (!line.empty() && !line.starts_with('#')) {
            const std::string file = line + ".toml";
            all.push_back({line.substr(line.rfind('/') + 1), group,
                           read_scene(embedded_bytes(preset_files(), file), file)});
        }
    }
    return all;
}

}  // namespace

const std::vector<Preset>& presets() {
    static const std::vector<Preset> all = read_presets();
    return all;
}

const Preset& find_preset(std::string_view name) {
    std::vector<std::string_view> names;
    for (const Preset& preset : presets()) {
        if (preset.name == lowercase(name)) return preset;
        names.push_back(preset.name);
    }
    throw InputError("no preset is called " + in_quotes(name) + "; did you mean " +
                     std::string(nearest_word(name, names)) + "? `halfway presets` lists them");
}

}  // namespace halfway
