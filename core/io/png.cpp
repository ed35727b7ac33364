#include "core/io/png.hpp"

#include <ctime>

#include <fmt/chrono.h>
#include <png.h>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/io/words.hpp"

namespace halfway {

void save_png(const Image& image, const Scene& scene, const std::filesystem::path& path) {
    AtomicFile file(path);
    PngWriter(file, image.size, scene).add(image);
    file.commit();
}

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

Image load_png(const std::filesystem::path& path) {
    png_image png{.version = PNG_IMAGE_VERSION};
    const std::unique_ptr<png_image, decltype(&png_image_free)> owner(&png, png_image_free);
    const auto check = [&](bool fine, const char* cause) {
        if (!fine) throw InputError("cannot read " + path.string() + ": " + cause);
    };
    check(png_image_begin_read_from_file(&png, path.string().c_str()) != 0, png.message);
    check(png.width <= limits::picture_side && png.height <= limits::picture_side,
          "it is too large");
    png.format = PNG_FORMAT_RGBA;
    Image image{.size = {static_cast<int>(png.width), static_cast<int>(png.height)}};
    image.pixels.resize(image.size.pixels());
    check(png_image_finish_read(&png, nullptr, image.pixels.data(), 0, nullptr) != 0, png.message);
    return image;
}

}  // namespace halfway
