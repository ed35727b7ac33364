#pragma once

#include <filesystem>
#include <optional>

#include "ui/workspace.hpp"

namespace halfway {

/// Opens the window, and returns when the user quits.
void run_window(const Opening& opening, std::optional<Size> size,
                const std::filesystem::path& picture_folder, Autosave& autosave);

}  // namespace halfway
