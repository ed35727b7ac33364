#include "core/io/png.hpp"

#include <ctime>

#include <fmt/chrono.h>

#include "core/io/words.hpp"

namespace halfway {

std::string dated_name(const Scene& scene) {
    return fmt::format("{}-{:%Y%m%d-%H%M%S}", file_stem_for(scene.name),
                       fmt::localtime(std::time(nullptr)));
}

std::filesystem::path save_screenshot(const Image& image, const Scene& scene,
                                      const std::filesystem::path& folder) {
    make_folder(folder);
    AtomicFile file(folder / (dated_name(scene) + ".png"));
    PngWriter(file, image.size, scene).add(image);
    return file.commit_as_new();
}

}  // namespace halfway
