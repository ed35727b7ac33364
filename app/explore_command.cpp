// halfway [SCENE]: opens the explorer.
#include <stdexcept>

#include "app/arguments.hpp"
#include "app/commands.hpp"

namespace halfway {
namespace {

class ExploreCommand : public Command {
public:
    Usage usage() override {
        Usage usage{.summary = "Explore chaos-game fractals. Without a command, opens the window.",
                    .examples = {"halfway", "halfway --preset flower"}};
        scene_.add_to(usage.options);
        return usage;
    }

    void run() override { throw std::runtime_error("no window in this build; use halfway render"); }

private:
    SceneArguments scene_;
};

}  // namespace

std::unique_ptr<Command> explore_command() {
    return std::make_unique<ExploreCommand>();
}

}  // namespace halfway
