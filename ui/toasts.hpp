// Short messages that appear over the canvas and go away by themselves.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ui/toolkit/imgui.hpp"

namespace halfway {

/// A message that opens with a scene key, such as "jump.ratio: ...", as "Ratio: ...".
std::string in_plain_words(std::string message, const std::string& key);

class Toasts {
public:
    void say(std::string message) { add(std::move(message), false); }
    /// For what went wrong. It stays longer.
    void complain(std::string message) { add(std::move(message), true); }

    /// Stacks them upward from the middle of the area's lower edge.
    void draw(const ImRect& area);

private:
    struct Toast {
        std::string message;
        bool problem = false;
        double seconds = 0;
        std::optional<double> shown_at;
    };

    void add(std::string message, bool problem);

    std::vector<Toast> toasts_;
};

}  // namespace halfway
