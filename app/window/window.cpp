#include "app/window/window.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <glad/gl.h>
#include <imgui_impl_opengl3.h>
#include HALFWAY_IMGUI_SDL_HEADER

#include "core/base/error.hpp"
#include "core/io/values.hpp"
#include "core/render/render.hpp"
#include "ui/toolkit/theme.hpp"

namespace halfway {
namespace {

constexpr Size usual_size{1280, 800};

[[noreturn]] void fail(const std::string& what) {
    throw std::runtime_error(
        what + ". Pictures can be made without a window: try \"halfway render -o picture.png\".");
}

std::optional<float> scale_from_environment() {
    const char* text = SDL_getenv("HALFWAY_SCALE");
    if (text == nullptr || *text == 0) return std::nullopt;
    const std::optional<double> scale = parse_number(text);
    if (!scale || *scale < 0.5 || *scale > 4) {
        throw InputError("HALFWAY_SCALE", "must be a number from 0.5 to 4");
    }
    return static_cast<float>(*scale);
}

/// For systems whose windows are measured in pixels: the display's density, in quarters.
float display_scale(int display) {
    const std::string_view driver = SDL_GetCurrentVideoDriver();
    if (driver == "wayland" || driver == "cocoa") return 1;
    float dots_per_inch = 96;
    SDL_GetDisplayDPI(display, nullptr, &dots_per_inch, nullptr);
    // Many X servers claim 96 dots an inch whatever the screen, so its size has a say too.
    SDL_Rect screen{};
    SDL_GetDisplayBounds(display, &screen);
    const int side = std::min(screen.w, screen.h);
    const float least = side >= 2100 ? 1.5F : side >= 1400 ? 1.25F : 1;
    return std::clamp(std::round(dots_per_inch / 96 * 4) / 4, least, 3.0F);
}

Size suitable_size(float scale) {
    Size size{int(float(usual_size.width) * scale), int(float(usual_size.height) * scale)};
    SDL_Rect room{};
    if (SDL_GetDisplayUsableBounds(0, &room) != 0) return size;
    return {std::min(size.width, room.w), std::min(size.height, room.h)};
}

/// The icon is the program's own work: the Sierpinski triangle.
void set_icon(SDL_Window* window) {
    Scene scene;
    scene.tone.background = transparent;
    Image image = render_image(scene, {.size = {64, 64}, .marks = 50'000, .threads = 1}).image;
    SDL_Surface* surface = SDL_CreateRGBSurfaceWithFormatFrom(image.pixels.data(), 64, 64, 32,
                                                              64 * 4, SDL_PIXELFORMAT_RGBA32);
    SDL_SetWindowIcon(window, surface);
    SDL_FreeSurface(surface);
}

}  // namespace

Window::Video::Video() {
    SDL_SetHint("SDL_APP_NAME", "Halfway");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_MOUSE_DOUBLE_CLICK_RADIUS, "6");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) fail(std::string("there is no display: ") + SDL_GetError());
    // SDL falls back on drivers that show nothing.
    const std::string_view driver = SDL_GetCurrentVideoDriver();
    if (driver == "offscreen" || driver == "dummy") {
        SDL_Quit();
        fail("there is no display");
    }
}

Window::Video::~Video() {
    SDL_Quit();
}

Window::Window(std::optional<Size> size) : chosen_scale_(scale_from_environment()) {
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    for (const SDL_GLattr channel : {SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE}) {
        SDL_GL_SetAttribute(channel, 8);
    }
    if (!size) size = suitable_size(chosen_scale_.value_or(display_scale(0)));
    window_.reset(SDL_CreateWindow(
        "Halfway", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size->width, size->height,
        SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI));
    if (window_) gl_.reset(SDL_GL_CreateContext(window_.get()));
    if (!gl_ || gladLoadGL(reinterpret_cast<GLADloadfunc>(SDL_GL_GetProcAddress)) <
                    GLAD_MAKE_VERSION(3, 3)) {
        fail(std::string("cannot open a window with OpenGL 3.3: ") + SDL_GetError());
    }
    SDL_GL_SetSwapInterval(1);
    set_icon(window_.get());

    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.UserData = &toolkit_;
    io.IniFilename = nullptr;
    io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
    io.ConfigInputTextCursorBlink = false;  // Blinking would keep the window awake.
    ImGui_ImplSDL2_InitForOpenGL(window_.get(), gl_.get());
    ImGui_ImplOpenGL3_Init("#version 330 core");
    apply_theme(wanted_scale());
}

Window::~Window() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplSDL2_Shutdown();
    ImGui::DestroyContext();
}

float Window::pixels_per_point() const {
    int points = 0;
    int pixels = 0;
    SDL_GetWindowSize(window_.get(), &points, nullptr);
    SDL_GL_GetDrawableSize(window_.get(), &pixels, nullptr);
    const std::string_view driver = SDL_GetCurrentVideoDriver();
    return driver != "x11" && points > 0 && pixels > 0 ? float(pixels) / float(points) : 1;
}

float Window::wanted_scale() const {
    if (chosen_scale_) return *chosen_scale_;
    const float density = std::round(pixels_per_point() * 4) / 4;
    return std::max(density, display_scale(SDL_GetWindowDisplayIndex(window_.get())));
}

bool Window::visible() const {
    return (SDL_GetWindowFlags(window_.get()) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) == 0;
}

void Window::set_title(const std::string& title) {
    if (title == SDL_GetWindowTitle(window_.get())) return;
    SDL_SetWindowTitle(window_.get(), title.c_str());
}

void Window::toggle_full_screen() {
    const bool full = (SDL_GetWindowFlags(window_.get()) & SDL_WINDOW_FULLSCREEN) != 0;
    SDL_SetWindowFullscreen(window_.get(), full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}

void Window::begin_frame(const InputState& input) {
    ImGui_ImplOpenGL3_NewFrame();
    if (const float scale = wanted_scale(); scale != toolkit_.scale) {
        apply_theme(scale);
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
    ImGui_ImplSDL2_NewFrame();

    // ImGui works in real pixels here, so that text and lines are sharp at any scale.
    int width = 0;
    int height = 0;
    SDL_GL_GetDrawableSize(window_.get(), &width, &height);
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {float(std::max(width, 1)), float(std::max(height, 1))};
    io.DisplayFramebufferScale = {1, 1};
    feed_input(input);
    ImGui::NewFrame();
}

void Window::end_frame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    SDL_GL_SwapWindow(window_.get());
}

}  // namespace halfway
