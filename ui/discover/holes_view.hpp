// "Why the holes": the shape's images under the allowed jumps, level by level.
#pragma once

#include <memory>
#include <vector>

#include "core/discover/holes.hpp"
#include "ui/explorer.hpp"

namespace halfway {

class HolesView : public Extension {
public:
    explicit HolesView(Explorer& explorer);

    void update(double seconds) override;
    void draw_overlay(const CanvasView& view) override;
    [[nodiscard]] bool hides_picture() const override { return open_ && !with_marks_; }
    [[nodiscard]] float strip_height() const override;
    void draw_strip() override;
    bool dismiss() override;

private:
    [[nodiscard]] int shown_level() const;
    [[nodiscard]] std::string sentence() const;

    Explorer& explorer_;
    bool open_ = false;
    bool with_marks_ = false;
    bool working_ = false;
    int level_ = 1;
    std::shared_ptr<const Game> game_;  ///< What the levels are of.
    std::vector<Holes> levels_;
};

}  // namespace halfway
