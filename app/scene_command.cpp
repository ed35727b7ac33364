// halfway scene: any scene, as TOML.
#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"

namespace halfway {
namespace {

class SceneCommand : public Command {
public:
    Usage usage() override {
        Usage usage{.name = "scene",
                    .summary = "Print a scene as TOML",
                    .examples = {"halfway scene --preset flower --set jump.twist=30 > mine.toml",
                                 "halfway scene flower.png"}};
        scene_.add_to(usage.options);
        return usage;
    }

    void run() override { print(write_scene(scene_.load())); }

private:
    SceneArguments scene_;
};

}  // namespace

std::unique_ptr<Command> scene_command() {
    return std::make_unique<SceneCommand>();
}

}  // namespace halfway
