// The sidebar: the presets, then one panel under another.
#pragma once

#include "ui/panels/rule_panel.hpp"
#include "ui/panels/shape_panel.hpp"
#include "ui/panels/view_panel.hpp"

namespace halfway {

class Sidebar {
public:
    void update(Explorer& explorer, double seconds) { view_.update(explorer, seconds); }
    void draw(Explorer& explorer, const ImRect& area);

private:
    ShapePanel shape_;
    RulePanel rule_;
    ViewPanel view_;
};

}  // namespace halfway
