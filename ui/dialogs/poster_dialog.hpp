// Exports the canvas's view at any size, in the background.
#pragma once

#include "ui/canvas/miniature.hpp"
#include "ui/dialogs/file_dialog.hpp"

namespace halfway {

class PosterDialog {
public:
    PosterDialog(Explorer& explorer, FileDialog& files);

    void draw();

private:
    void draw_size();
    void draw_preview(const Scene& scene);
    void ask_where(const Scene& scene);

    Explorer& explorer_;
    FileDialog& files_;
    Miniature preview_;
    bool open_ = false;
    int size_choice_ = 0;
    Size size_;
    int quality_ = 1;
    bool transparent_ = false;
};

}  // namespace halfway
