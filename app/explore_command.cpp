// halfway [SCENE]: opens the explorer.
#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "app/window/loop.hpp"
#include "core/platform/folders.hpp"
#include "core/presets/presets.hpp"

namespace halfway {
namespace {

/// No graphics driver promises a larger texture.
constexpr int longest_window_side = 16'384;

class ExploreCommand : public Command {
public:
    Usage usage() override {
        Usage usage{.summary = "Explore chaos-game fractals. Without a command, opens the window.",
                    .examples = {"halfway", "halfway --preset flower",
                                 "halfway picture.png --window 1920x1080"}};
        scene_.add_to(usage.options);
        usage.options.push_back({"--window", "WxH", "The window's size (default 1280x800)",
                                 [this](const std::string& text) { take_size(text); }});
        usage.options.push_back({"--screenshot-dir", "DIR",
                                 "Where screenshots go (default: Halfway in your Pictures folder)",
                                 [this](const std::string& text) { picture_folder_ = text; }});
        return usage;
    }

    void run() override {
        std::error_code ignored;
        Opening opening{.file = scene_.whole_file(),
                        .first_run = !std::filesystem::exists(state_folder(), ignored)};
        Autosave autosave;
        if (scene_.given()) {
            scene_.use([&](const Scene& scene) {
                check_playable(scene);
                opening.scene = scene;
            });
        } else {
            const Resumed resumed = autosave.resume();
            opening.scene = resumed.scene.value_or(find_preset("sierpinski").scene);
            opening.note = resumed.note;
        }
        const std::filesystem::path folder =
            picture_folder_.empty() ? pictures_folder() / "Halfway" : picture_folder_;
        run_window(opening, size_, std::filesystem::absolute(folder), autosave);
    }

private:
    void take_size(const std::string& text) {
        size_ = size_argument(text);
        if (std::max(size_->width, size_->height) > longest_window_side) {
            throw InputError("a window can be at most 16384 pixels a side");
        }
    }

    SceneArguments scene_;
    std::optional<Size> size_;
    std::filesystem::path picture_folder_;
};

}  // namespace

std::unique_ptr<Command> explore_command() {
    return std::make_unique<ExploreCommand>();
}

}  // namespace halfway
