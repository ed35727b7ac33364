// The lesson: at a slow pace the canvas shows the game itself, and a sentence tells of each jump.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "ui/explorer.hpp"

namespace halfway {

class Lesson : public Extension {
public:
    explicit Lesson(Explorer& explorer);

    void update(double seconds) override;
    void draw_overlay(const CanvasView& view) override;
    [[nodiscard]] bool hides_picture() const override;
    bool click(const glm::dvec3& point, std::optional<int> target) override;
    [[nodiscard]] float strip_height() const override;
    void draw_strip() override;
    bool dismiss() override;

private:
    void begin(const glm::dvec3& start);
    void pick(int target);
    void change_pace(double factor);

    /// The frame to teach from. Null while there is none, or "why the holes" has the canvas.
    [[nodiscard]] const Frame* frame() const;
    /// Whether single jumps are slow enough to follow.
    [[nodiscard]] bool followable() const;
    /// At rest, what matters is the pick to come and not the last one. There must be a frame.
    [[nodiscard]] bool awaits_pick() const;
    [[nodiscard]] std::string sentence() const;

    Explorer& explorer_;
    bool open_ = false;
    bool was_slow_ = false;
    int scene_changes_ = 0;
    Revision revision_ = 0;
    std::uint64_t jumps_ = 0;
    /// How far the latest jump has been acted out, from 0 to 1.
    double acted_ = 1;
    std::optional<std::uint64_t> jump_by_hand_;
    std::optional<int> refused_;
};

}  // namespace halfway
