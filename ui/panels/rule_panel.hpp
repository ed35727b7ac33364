// The rules in use, each with its control, and a sentence that says what they do together.
#pragma once

#include <optional>
#include <set>
#include <utility>

#include "ui/panels/panel.hpp"

namespace halfway {

enum class RuleKind {
    weights,
    ban,
    ban_2,
    ban_3,
    ban_after_repeat,
    steps,
    matrix,
    ranks,
    avoid,
    sweep,
    start,
};

class RulePanel {
public:
    void draw(const Panel& panel);

private:
    void draw_add_menu(const Panel& panel, Rule& rule);
    void draw_editor(const Panel& panel, RuleKind kind, Rule& rule);

    /// A rule stays in view while it is being edited, even if it says nothing for the moment.
    std::set<RuleKind> shown_;
    std::optional<RuleKind> just_added_;  ///< To be scrolled into view.
    int scene_changes_ = 0;
    std::pair<int, int> matrix_cell_;
};

}  // namespace halfway
