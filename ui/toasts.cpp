#include "ui/toasts.hpp"

#include <algorithm>
#include <cctype>

#include "core/io/words.hpp"
#include "ui/toolkit/context.hpp"
#include "ui/toolkit/probe.hpp"
#include "ui/toolkit/surfaces.hpp"
#include "ui/toolkit/widgets.hpp"

namespace halfway {
namespace {

constexpr std::size_t most_shown = 3;
constexpr std::size_t longest_message = 600;

}  // namespace

std::string in_plain_words(std::string message, const std::string& key) {
    if (key.empty() || !message.starts_with(key + ": ")) return message;
    std::string name = key.substr(key.rfind('.') + 1);
    std::ranges::replace(name, '_', ' ');
    name.front() = static_cast<char>(std::toupper(name.front()));
    return message.replace(0, key.size(), name);
}

void Toasts::add(std::string message, bool problem) {
    if (message.size() > longest_message) {
        message = std::string(shortened(message, longest_message)) + "…";
    }
    std::erase_if(toasts_, [&](const Toast& toast) { return toast.message == message; });
    if (toasts_.size() == most_shown) toasts_.erase(toasts_.begin());
    const double seconds = (problem ? 5 : 2.5) + 0.03 * static_cast<double>(message.size());
    toasts_.push_back({std::move(message), problem, seconds});
}

void Toasts::draw(const ImRect& area) {
    float bottom = area.Max.y - px(16);
    std::string all;
    for (auto toast = toasts_.rbegin(); toast != toasts_.rend(); ++toast) {
        if (!toast->shown_at) toast->shown_at = ImGui::GetTime();
        const double left = *toast->shown_at + toast->seconds - ImGui::GetTime();
        request_redraw(ImMax(left, 0.0));
        if (left <= 0) toast->message.clear();

        const float wanted = text_size(toast->message).x + px(30);
        const float width = ImMax(ImMin(wanted, ImMin(area.GetWidth() - px(24), px(620))), px(60));
        if (toast->problem) ImGui::PushStyleColor(ImGuiCol_Border, theme::problem);
        if (left > 0) {
            const Card card("toast " + std::to_string(toast - toasts_.rbegin()),
                            {area.GetCenter().x, bottom}, {0.5F, 1}, width, Card::Mouse::passes);
            ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
            paragraph(toast->message, theme::text);
            bottom -= ImGui::GetWindowHeight() + px(8);
            all += toast->message + '\n';
        }
        if (toast->problem) ImGui::PopStyleColor();
    }
    std::erase_if(toasts_, [](const Toast& toast) { return toast.message.empty(); });
    report("toasts", all);
}

}  // namespace halfway
