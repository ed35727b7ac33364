// halfway surprise: prints a new scene that is worth a look.
#include <limits>
#include <optional>

#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "core/base/error.hpp"
#include "core/discover/surprise.hpp"
#include "core/io/export.hpp"
#include "core/io/scene_file.hpp"

namespace halfway {
namespace {

class SurpriseCommand : public Command {
public:
    Usage usage() override {
        Usage usage{.name = "surprise",
                    .summary = "Invent a scene, and print it as TOML",
                    .examples = {"halfway surprise --seed 7 > seven.toml",
                                 "halfway surprise --seed 7 -o seven.png",
                                 "halfway surprise --preset flower --lock shape --lock colors"}};
        scene_.add_to(usage.options);
        usage.options.push_back(
            {"--seed", "S", "The same seed gives the same scene (default: a random one)",
             [this](const std::string& text) {
                 seed_ = count_argument(text, 0, std::numeric_limits<std::int64_t>::max());
             }});
        usage.options.push_back({.names = "--lock",
                                 .value = "PART",
                                 .help = "Keep SCENE's shape, rule or colors",
                                 .take = [this](const std::string& text) { lock(text); },
                                 .repeatable = true});
        usage.options.push_back({"-o,--output", "OUT",
                                 "Write a .toml, or a .png with the scene inside, instead",
                                 [this](const std::string& text) { output_ = text; }});
        usage.options.push_back({"--size", "WxH", "Of that .png (default 1024x1024)",
                                 [this](const std::string& text) { size_ = size_argument(text); }});
        return usage;
    }

    void run() override {
        const Scene scene = surprise(seed_ ? *seed_ : fresh_surprise_seed(), scene_.load(), locks_);
        if (!output_) {
            print(write_scene(scene));
        } else if (output_->extension() == ".toml") {
            save_scene(scene, *output_);
        } else {
            warn(export_picture(scene, {.size = size_}, *output_).warning);
        }
    }

private:
    void lock(const std::string& part) {
        if (part == "shape") {
            locks_.shape = true;
        } else if (part == "rule") {
            locks_.rule = true;
        } else if (part == "colors" || part == "colours") {
            locks_.colors = true;
        } else {
            throw InputError("\"" + part + "\" is not shape, rule or colors");
        }
    }

    SceneArguments scene_;
    std::optional<std::uint64_t> seed_;
    std::optional<std::filesystem::path> output_;
    Size size_ = RenderOptions{}.size;
    Locks locks_;
};

}  // namespace

std::unique_ptr<Command> surprise_command() {
    return std::make_unique<SurpriseCommand>();
}

}  // namespace halfway
