// Asks for a file: by the desktop's own dialog where there is one, else by a built-in one.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "ui/explorer.hpp"

namespace halfway {

struct FileRequest {
    std::string title;
    std::filesystem::path folder;
    /// The name to suggest for saving. Empty asks for a file to open.
    std::string name;
    /// Such as ".toml". A name to save under is given the first.
    std::vector<std::string> extensions;
    /// Not called if the user cancels. What it throws becomes a toast.
    std::function<void(const std::filesystem::path&)> use;

    [[nodiscard]] bool saves() const { return !name.empty(); }
};

class FileDialog {
public:
    explicit FileDialog(Explorer& explorer) : explorer_(explorer) {}

    /// Does nothing while an earlier question is open.
    void ask(FileRequest request);
    void draw();

private:
    struct Item {
        std::string name;
        bool is_folder = false;
    };

    void open_built_in();
    void go_to(const std::filesystem::path& folder);
    /// `confirmed` says that the user has agreed to replace the file of exactly this name.
    void choose(std::filesystem::path path, bool confirmed);
    void draw_items();
    void draw_buttons(bool entered);

    Explorer& explorer_;
    FileRequest request_;
    bool desktop_is_asking_ = false;
    bool open_ = false;
    std::filesystem::path folder_;
    std::vector<Item> items_;
    std::string typed_;
    std::string warning_;
    std::filesystem::path to_replace_;
};

}  // namespace halfway
