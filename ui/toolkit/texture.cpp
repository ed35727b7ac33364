#include "ui/toolkit/texture.hpp"

#include <utility>

#include <glad/gl.h>

#include "ui/toolkit/theme.hpp"

namespace halfway {

Texture::~Texture() {
    if (name_ != 0) glDeleteTextures(1, &name_);
}

Texture::Texture(Texture&& other) noexcept
    : name_(std::exchange(other.name_, 0)), size_(std::exchange(other.size_, {})) {}

Texture& Texture::operator=(Texture&& other) noexcept {
    std::swap(name_, other.name_);
    std::swap(size_, other.size_);
    return *this;
}

void Texture::upload(Size size, std::span<const Color> pixels) {
    upload(size, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
}

void Texture::upload(Size size, std::span<const float> values) {
    upload(size, GL_R32F, GL_RED, GL_FLOAT, values.data());
}

void Texture::upload(Size size, int storage, unsigned format, unsigned type, const void* data) {
    if (name_ == 0) glGenTextures(1, &name_);
    glBindTexture(GL_TEXTURE_2D, name_);
    if (size == size_) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, format, type, data);
        return;
    }
    size_ = size;
    glTexImage2D(GL_TEXTURE_2D, 0, storage, size.width, size.height, 0, format, type, data);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Texture::draw(const ImRect& area, float rounding) const {
    if (empty()) return;
    ImGui::GetWindowDrawList()->AddImageRounded(texture_id(name_), area.Min, area.Max, {0, 0},
                                                {1, 1}, styled(IM_COL32_WHITE), rounding);
}

}  // namespace halfway
