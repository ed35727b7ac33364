// Exports an animation of the scene, in the background.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "core/animation/movie.hpp"
#include "ui/discover/swings.hpp"

namespace halfway {

class AnimationDialog : public Extension {
public:
    AnimationDialog(Explorer& explorer, Swings& swings);

    void draw_dialogs() override;

private:
    enum Motion { swing, turntable, dive, emergence };
    enum Format { mp4, gif, pngs };

    struct Row {
        Quantity quantity{};
        Variation bounds;
        bool chosen = false;
    };

    void show();
    void draw_motion();
    void draw_output();
    /// A new name in the picture folder, which no export under way has either.
    std::filesystem::path claim_path();
    void start();

    [[nodiscard]] Animation animation() const;
    [[nodiscard]] int fps() const { return format_ == gif ? 25 : 30; }
    [[nodiscard]] std::string obstacle() const;

    Explorer& explorer_;
    Swings& swings_;
    bool open_ = false;
    bool has_ffmpeg_ = false;
    int motion_ = swing;
    int format_ = mp4;
    int size_ = 1;
    double seconds_ = 6;
    std::vector<Row> rows_;
    Variation dive_;
    std::set<std::filesystem::path> claimed_;
};

}  // namespace halfway
