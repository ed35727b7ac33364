// halfway render: a scene to a .png or .npy, with no display.
#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "core/io/export.hpp"
#include "core/platform/interrupt.hpp"

namespace halfway {
namespace {

class RenderCommand : public Command {
public:
    Usage usage() override {
        Usage usage{
            .name = "render",
            .summary = "Write a picture, or the marks in each pixel",
            .examples = {"halfway render --preset flower -o flower.png",
                         "halfway render flower.png -o poster.png --size 7016x9933",
                         "halfway render --set shape.sides=5 --set 'rule.ban=[0]' -o star.png",
                         "halfway render -o counts.npy --size 512x512 --points 1e8 --seed 7"}};
        scene_.add_to(usage.options);
        usage.options.push_back(
            {.names = "-o,--output",
             .value = "OUT",
             .help = "A .png, a NumPy .npy, or - for a PNG on standard output",
             .take = [this](const std::string& text) { output_ = output_path(text); },
             .required = true});
        render_.add_to(usage.options);
        return usage;
    }

    void run() override {
        scene_.use([this](const Scene& scene) { warn(render(render_.seeded(scene)).warning); });
    }

private:
    [[nodiscard]] RenderReport render(const Scene& scene) const {
        const Interrupt interrupt;
        ProgressBar bar("Rendering");
        RenderOptions options = render_.options();
        options.stop = interrupt.token();
        options.on_progress = [&](double done) { bar.show(done); };
        return export_picture(scene, options, output_);
    }

    SceneArguments scene_;
    RenderArguments render_;
    std::filesystem::path output_;
};

}  // namespace

std::unique_ptr<Command> render_command() {
    return std::make_unique<RenderCommand>();
}

}  // namespace halfway
