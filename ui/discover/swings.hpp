// A play button beside a slider, which swings its value between two bounds.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/animation/variation.hpp"
#include "ui/explorer.hpp"

namespace halfway {

class Swings : public Extension {
public:
    explicit Swings(Explorer& explorer) : explorer_(explorer) {}

    void update(double seconds) override;
    void draw_beside(std::string_view key) override;
    void draw_below(std::string_view key) override;
    bool dismiss() override;

    /// The bounds that a quantity swings between now, if it does.
    [[nodiscard]] std::optional<Variation> playing(Quantity quantity) const;
    /// The time there and back.
    [[nodiscard]] double seconds() const { return seconds_; }

private:
    struct Swing {
        Variation bounds;
        double phase = 0;
        bool playing = false;
        /// As the last frame left it. If it has changed since, the user has taken over.
        std::optional<double> left_at;
    };

    void start(Quantity quantity);
    void aim_zoom();
    void move(Quantity quantity, Swing& swing, double seconds);

    Explorer& explorer_;
    std::map<Quantity, Swing> swings_;
    double seconds_ = 8;
    int scene_changes_ = 0;
};

/// Two fields on the current line, `width` each. Bounds that a quantity cannot have are not taken.
void draw_bounds(const std::string& name, Variation& bounds, float width);

}  // namespace halfway
