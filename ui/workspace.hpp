// The whole of the explorer, as the window that hosts it sees it.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "core/io/autosave.hpp"
#include "ui/canvas/canvas.hpp"
#include "ui/dialogs/poster_dialog.hpp"
#include "ui/file_actions.hpp"
#include "ui/panels/sidebar.hpp"

namespace halfway {

/// What the explorer opens with.
struct Opening {
    Scene scene;
    /// The file that it came from, whose other scenes may be offered.
    std::optional<std::filesystem::path> file;
    std::string note;  ///< Empty, or something to tell the user.
    bool first_run = false;
};

/// What happened since the last frame, besides what ImGui is told.
struct Happenings {
    double seconds = 0;
    std::vector<std::string> keys;  ///< Named as in the command table.
    std::vector<std::filesystem::path> dropped_files;
};

class Workspace {
public:
    /// It needs an OpenGL context and an ImGui context for as long as it lives.
    Workspace(const Opening& opening, Host host, Autosave& autosave);

    /// Between ImGui's NewFrame and Render. It paints every pixel that ImGui will draw over.
    void draw(const Happenings& happenings);

    /// The window cannot be seen. Play rests until the next `draw`.
    void rest() { explorer_.playback.suspend(); }
    void finish() { files_.finish(); }

    [[nodiscard]] std::string title() const;

private:
    struct Layout {
        ImRect sidebar;
        ImRect top_bar;
        ImRect bottom_bar;
        ImRect stage;  ///< The canvas and the strip, or a page.
        ImRect strip;
        ImRect canvas;
    };

    void bind_commands();
    void dismiss();
    void handle_key(const std::string& key);
    [[nodiscard]] Layout lay_out() const;
    void draw_panels(const Layout& layout);
    void draw_stage(const Layout& layout, double seconds);
    void report_state() const;

    Explorer explorer_;
    Canvas canvas_{explorer_};
    Sidebar sidebar_;
    FileDialog file_dialog_{explorer_};
    PosterDialog poster_{explorer_, file_dialog_};
    FileActions files_;
    bool panels_hidden_ = false;
    bool help_open_ = false;
    bool hint_shown_ = false;
    /// As of the last frame: ImGui has already acted on a key by the time it gets here.
    struct {
        bool typing = false;
        bool navigating = false;
        bool popup = false;
        bool menu = false;
    } focus_;
};

}  // namespace halfway
