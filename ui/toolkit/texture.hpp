// A picture on the graphics card. Use it on the window's thread only.
#pragma once

#include <span>

#include "core/image/image.hpp"
#include "ui/toolkit/imgui.hpp"

namespace halfway {

class Texture {
public:
    Texture() = default;
    explicit Texture(const Image& image) { upload(image.size, image.pixels); }
    ~Texture();
    Texture(Texture&& other) noexcept;
    Texture& operator=(Texture&& other) noexcept;

    /// Rows run from the top.
    void upload(Size size, std::span<const Color> pixels);
    void upload(Size size, std::span<const float> values);

    [[nodiscard]] bool empty() const { return name_ == 0; }
    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] unsigned name() const { return name_; }

    /// Draws into the current window. The texture must live until the frame has been shown.
    void draw(const ImRect& area, float rounding = 0) const;

private:
    void upload(Size size, int storage, unsigned format, unsigned type, const void* data);

    unsigned name_ = 0;
    Size size_;
};

}  // namespace halfway
