// "Surprise me", and the strip with its locks that follows the first one.
#pragma once

#include "core/discover/surprise.hpp"
#include "ui/explorer.hpp"

namespace halfway {

class Surprises : public Extension {
public:
    explicit Surprises(Explorer& explorer);

    void update(double seconds) override;
    [[nodiscard]] float strip_height() const override;
    void draw_strip() override;
    bool dismiss() override;

private:
    void invent();

    Explorer& explorer_;
    Locks locks_;
    bool shown_ = false;
    bool inventing_ = false;
};

}  // namespace halfway
