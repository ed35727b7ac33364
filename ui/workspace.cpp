#include "ui/workspace.hpp"

#include <algorithm>

#include "core/io/scene_file.hpp"
#include "core/io/words.hpp"
#include "ui/canvas/notices.hpp"
#include "ui/dialogs/help_sheet.hpp"
#include "ui/discover/discovery.hpp"
#include "ui/panels/bars.hpp"
#include "ui/toolkit/context.hpp"
#include "ui/toolkit/probe.hpp"
#include "ui/toolkit/surfaces.hpp"

namespace halfway {
namespace {

constexpr std::size_t longest_title = 200;

bool is_empty(const ImRect& area) {
    return area.GetWidth() <= 0 || area.GetHeight() <= 0;
}

/// Each cuts a piece off `rest`.
ImRect cut_left(ImRect& rest, float width) {
    rest.Min.x += width;
    return {rest.Min.x - width, rest.Min.y, rest.Min.x, rest.Max.y};
}

ImRect cut_top(ImRect& rest, float height) {
    rest.Min.y += height;
    return {rest.Min.x, rest.Min.y - height, rest.Max.x, rest.Min.y};
}

ImRect cut_bottom(ImRect& rest, float height) {
    rest.Max.y -= height;
    return {rest.Min.x, rest.Max.y, rest.Max.x, rest.Max.y + height};
}

template <typename Test>
Extension* find_extension(const Explorer& explorer, const Test& test) {
    const auto found = std::ranges::find_if(explorer.extensions, test);
    return found == explorer.extensions.end() ? nullptr : found->get();
}

Extension* page_owner(const Explorer& explorer) {
    return find_extension(explorer, [](const auto& part) { return part->has_page(); });
}

Extension* strip_owner(const Explorer& explorer) {
    return find_extension(explorer, [](const auto& part) { return part->strip_height() > 0; });
}

}  // namespace

Workspace::Workspace(const Opening& opening, Host host, Autosave& autosave)
    : explorer_(opening.scene, std::move(host)),
      files_(explorer_, file_dialog_, autosave),
      hint_shown_(opening.first_run) {
    bind_commands();
    add_discovery(explorer_);
    if (!opening.note.empty()) explorer_.toasts.complain(opening.note);
    if (!opening.file) return;
    explorer_.attempt([&] {
        find_extension(explorer_, [&](const auto& part) { return part->open(*opening.file); });
    });
}

void Workspace::bind_commands() {
    Commands& commands = explorer_.commands;
    commands.bind(CommandId::help, {[this] { help_open_ = true; }});
    commands.bind(CommandId::dismiss, {[this] { dismiss(); }});
    commands.bind(CommandId::hide_panels, {[this] { panels_hidden_ = !panels_hidden_; }});
}

void Workspace::dismiss() {
    if (explorer_.selected()) return explorer_.select(std::nullopt);
    const auto closes = [](const auto& part) { return part->dismiss(); };
    if (find_extension(explorer_, closes) != nullptr) return;
    if (canvas_.placing()) return canvas_.stop_placing();
    panels_hidden_ = false;
    hint_shown_ = false;
}

std::string Workspace::title() const {
    const std::string& name = explorer_.scene().name;
    return name.empty() ? "Halfway" : std::string(shortened(name, longest_title)) + " - Halfway";
}

void Workspace::handle_key(const std::string& key) {
    const auto is = [&](CommandId command) { return key == info_of(command).key; };
    if (is(CommandId::dismiss) && focus_.popup && !focus_.menu) toolkit().escaped = true;
    if (is(CommandId::help) && help_open_) {
        help_open_ = false;
        return;
    }
    const bool always = is(CommandId::quit) || is(CommandId::full_screen);
    const bool taken = focus_.typing || focus_.popup || (focus_.navigating && is(CommandId::pause));
    if (always || !taken) explorer_.attempt([&] { explorer_.commands.run_key(key); });
}

Workspace::Layout Workspace::lay_out() const {
    Layout layout;
    ImRect rest({0, 0}, ImGui::GetIO().DisplaySize);
    // A window too small for a part does without it.
    if (!panels_hidden_ && rest.GetWidth() >= px(600)) {
        layout.sidebar = cut_left(rest, ImClamp(ImFloor(rest.GetWidth() / 4), px(300), px(380)));
    }
    if (!panels_hidden_ && rest.GetHeight() >= px(200) && rest.GetWidth() >= px(200)) {
        layout.top_bar = cut_top(rest, px(48));
        layout.bottom_bar = cut_bottom(rest, px(40));
    }
    layout.stage = rest;
    if (const Extension* owner = strip_owner(explorer_)) {
        layout.strip =
            cut_bottom(rest, ImFloor(ImMin(owner->strip_height(), rest.GetHeight() / 2)));
    }
    layout.canvas = rest;
    return layout;
}

void Workspace::draw(const Happenings& happenings) {
    explorer_.begin_frame(happenings.seconds);
    toolkit().escaped = false;
    for (const std::string& key : happenings.keys) handle_key(key);
    for (const std::filesystem::path& file : happenings.dropped_files) files_.open(file);
    sidebar_.update(explorer_, happenings.seconds);
    for (const auto& extension : explorer_.extensions) extension->update(happenings.seconds);

    const Layout layout = lay_out();
    explorer_.resize({int(layout.canvas.GetWidth()), int(layout.canvas.GetHeight())});
    draw_panels(layout);
    draw_stage(layout, happenings.seconds);
    poster_.draw();
    file_dialog_.draw();
    draw_help_sheet(explorer_.commands, help_open_);
    for (const auto& extension : explorer_.extensions) extension->draw_dialogs();

    if (const auto typed = std::exchange(toolkit().rejected_text, std::nullopt)) {
        explorer_.toasts.complain("“" + *typed + "” is not a number.");
    }
    if (!ImGui::IsAnyItemActive()) toolkit().drafts.clear();
    explorer_.playback.set_covered(page_owner(explorer_) != nullptr);
    explorer_.end_frame(ImGui::IsAnyMouseDown() || ImGui::IsAnyItemActive(), happenings.seconds);
    files_.update();
    explorer_.tasks.draw(layout.stage);
    explorer_.toasts.draw(layout.canvas);

    const ImGuiContext& imgui = *ImGui::GetCurrentContext();
    const ImGuiWindow* popup =
        imgui.OpenPopupStack.empty() ? nullptr : imgui.OpenPopupStack.back().Window;
    focus_ = {.typing = imgui.WantTextInputNextFrame == 1 && ImGui::IsAnyItemActive(),
              .navigating = imgui.IO.NavVisible,
              .popup = !imgui.OpenPopupStack.empty(),
              .menu = popup != nullptr && (popup->Flags & ImGuiWindowFlags_Modal) == 0};
    if (probing()) report_state();
}

void Workspace::draw_panels(const Layout& layout) {
    for (const ImRect& area : {layout.sidebar, layout.top_bar, layout.bottom_bar}) {
        clear_area(area, theme::panel);
    }
    if (!is_empty(layout.sidebar)) {
        const ImRect& area = layout.sidebar;
        clear_area({area.Max.x - px(1), area.Min.y, area.Max.x, area.Max.y}, theme::line);
        // The canvas has no controls, so the arrow keys would have nowhere to go from it.
        const ImGuiWindow* focused = ImGui::GetCurrentContext()->NavWindow;
        if (focused == nullptr || focused == ImGui::FindWindowByName("canvas")) {
            if (!ImGui::IsAnyMouseDown() && !focus_.popup) ImGui::SetNextWindowFocus();
        }
        sidebar_.draw(explorer_, area);
    }
    if (!is_empty(layout.top_bar)) {
        draw_top_bar(explorer_, layout.top_bar);
        draw_bottom_bar(explorer_, layout.bottom_bar);
    }
}

void Workspace::draw_stage(const Layout& layout, double seconds) {
    if (Extension* owner = page_owner(explorer_)) {
        clear_area(layout.stage, theme::page);
        const Region region("page", layout.stage, px(20, 16), true);
        return owner->draw_page();
    }
    canvas_.draw(layout.canvas, seconds);
    clear_area(layout.strip, theme::panel);
    if (Extension* owner = strip_owner(explorer_); owner != nullptr && !is_empty(layout.strip)) {
        const Region region("strip", layout.strip, px(16, 12));
        owner->draw_strip();
    }
    draw_notice(explorer_, canvas_, layout.canvas);
    hint_shown_ = hint_shown_ && !explorer_.changing() && explorer_.scene_changes() == 0 &&
                  !ImGui::IsMouseClicked(0);
    if (hint_shown_ && !panels_hidden_ && is_empty(layout.strip)) draw_first_hint(layout.canvas);
}

void Workspace::report_state() const {
    const Playback& playback = explorer_.playback;
    const Frame* frame = playback.frame().get();
    report("scene", write_scene(explorer_.scene()));
    report("changing", explorer_.changing() ? 1 : 0);
    report("up to date", playback.up_to_date() ? 1 : 0);
    report("finished", playback.up_to_date() && frame->finished ? 1 : 0);
    report("revision", frame != nullptr ? double(frame->revision) : 0);
    report("marks", frame != nullptr ? double(frame->marks) : 0);
    report("jumps", frame != nullptr ? double(frame->trail.jumps) : 0);
    report("final span", explorer_.camera().span());
    expose("window", {{0, 0}, ImGui::GetIO().DisplaySize});
    report("zoom", explorer_.camera().zoom());
}

}  // namespace halfway
