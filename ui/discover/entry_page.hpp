// Picks one of the entries of an .ifs file, by their thumbnails.
#pragma once

#include <string>
#include <vector>

#include "core/io/entry.hpp"
#include "ui/discover/page.hpp"

namespace halfway {

class EntryPage : public Page {
public:
    explicit EntryPage(Explorer& explorer) : Page(explorer, "entries") {}

    bool open(const std::filesystem::path& file) override;
    void draw_page() override;

private:
    void draw_entry(std::size_t index, const ImRect& area);

    std::string file_name_;
    std::vector<Entry> entries_;
    std::string search_;
};

}  // namespace halfway
