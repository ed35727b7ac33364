#include "ui/discover/surprises.hpp"

#include <string>
#include <utility>

#include "core/base/error.hpp"
#include "ui/discover/page.hpp"
#include "ui/discover/strip.hpp"

namespace halfway {
namespace {

void lock_button(const std::string& part, bool& locked) {
    ImGui::SameLine();
    if (button(part + "##Lock " + part, {.icon = locked ? Icon::lock : Icon::unlock,
                                         .look = locked ? Look::selected : Look::quiet})) {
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
    if (button("Another", {.icon = Icon::dice, .look = Look::accent})) invent();
    tooltip("Invent another scene", info_of(CommandId::surprise).key);
    ImGui::SameLine(0, px(20));
    ImGui::AlignTextToFramePadding();
    text("Keep", theme::muted);
    lock_button("Shape", locks_.shape);
    lock_button("Rule", locks_.rule);
    lock_button("Colours", locks_.colors);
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
