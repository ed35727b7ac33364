// Scenes and pictures on their way in and out: open, save, copy, paste, screenshot and autosave.
#pragma once

#include <filesystem>
#include <optional>

#include "core/io/autosave.hpp"
#include "ui/dialogs/file_dialog.hpp"

namespace halfway {

class FileActions {
public:
    FileActions(Explorer& explorer, FileDialog& dialog, Autosave& autosave);

    /// Any file that Halfway reads. A bad one becomes a toast, and the scene stays.
    void open(const std::filesystem::path& file);

    /// After each frame's edits.
    void update();
    /// Saves whatever is still waiting.
    void finish();

private:
    void ask_to_open();
    void ask_to_save();
    void paste();
    /// The scene of the latest picture, which may be an edit or two behind.
    [[nodiscard]] Scene pictured_scene() const;
    void take_screenshot();
    void autosave(const Scene& scene);

    Explorer& explorer_;
    FileDialog& dialog_;
    Autosave& autosave_;
    std::filesystem::path folder_;
    int screenshots_wanted_ = 0;
    std::optional<Revision> awaited_;  ///< The earliest picture that will do for them.
    double autosaved_at_ = 0;
    bool autosave_failed_ = false;
};

}  // namespace halfway
