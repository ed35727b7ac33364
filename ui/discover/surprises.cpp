#include "ui/discover/surprises.hpp"

#include <string>
#include <utility>

#include "core/base/error.hpp"
#include "ui/discover/page.hpp"
#include "ui/discover/strip.hpp"

namespace halfway {
namespace {

void lock_button(const std::string& part, bool& locked, bool roomy) {
    const ButtonStyle style{.icon = locked ? Icon::lock : Icon::unlock,
                            .look = locked ? Look::selected : Look::quiet,
                            .small = !roomy};
    beside_in_middle(roomy ? ImGui::GetFrameHeight() : px(20), px(4));
    if (button(part + "##Lock " + part, style)) {
        locked = !locked;
    }
    tooltip(locked ? "The next surprise keeps this" : "Keep this in the next surprise");
}

}  // namespace

Surprises::Surprises(Explorer& explorer) : explorer_(explorer) {
    explorer.commands.bind(CommandId::surprise, {.run = [this] { invent(); }});
}

void Surprises::update(double /*seconds*/) {
    const Commands& commands = explorer_.commands;
    if (commands.is_on(CommandId::lesson) || commands.is_on(CommandId::holes)) shown_ = false;
}

float Surprises::strip_height() const {
    return shown_ ? strip_height_for(0) : 0;
}

void Surprises::draw_strip() {
    const bool roomy = ImGui::GetContentRegionAvail().x >= px(470);
    if (button(roomy ? "Another" : "##Another", {.icon = Icon::dice, .look = Look::accent}))
        invent();
    tooltip("Invent another scene", info_of(CommandId::surprise).key);
    if (roomy) {
        beside_in_middle(ImGui::GetFontSize(), px(20));
        text("Keep", theme::muted);
    }
    lock_button("Shape", locks_.shape, roomy);
    lock_button("Rule", locks_.rule, roomy);
    lock_button("Colours", locks_.colors, roomy);
    if (close_strip_button()) dismiss();
}

bool Surprises::dismiss() {
    // Locks that cannot be seen must not hold.
    locks_ = {};
    return std::exchange(shown_, false);
}

void Surprises::invent() {
    if (std::exchange(inventing_, true)) return;
    const auto work = [this, before = explorer_.scene(), locks = shown_ ? locks_ : Locks{}](
                          const TaskControl& control) -> Tasks::Finish {
        try {
            return [this, scene = surprise(fresh_surprise_seed(), before, locks, control.stop)] {
                inventing_ = false;
                shown_ = explorer_.load(scene) || shown_;
                close_pages(explorer_);
            };
        } catch (const InputError& error) {
            return [this, message = std::string(error.what())] {
                inventing_ = false;
                explorer_.toasts.complain(message);
            };
        }
    };
    explorer_.tasks.start("", work);
}

}  // namespace halfway
