// The zoom and the 3D camera, with its turntable.
#pragma once

#include "ui/panels/panel.hpp"

namespace halfway {

class ViewPanel {
public:
    /// Turns the turntable, whether or not the panel is in view.
    void update(Explorer& explorer, double seconds);
    void draw(const Panel& panel);

private:
    bool turntable_ = false;
    int scene_changes_ = 0;
};

}  // namespace halfway
