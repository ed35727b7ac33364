#include "app/window/events.hpp"

#include <cmath>
#include <string>

#include HALFWAY_IMGUI_SDL_HEADER

#include "core/io/open.hpp"

namespace halfway {
namespace {

constexpr int command_keys = KMOD_CTRL | KMOD_GUI;

bool is_press_or_release(const SDL_Event& event) {
    return event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP ||
           event.type == SDL_KEYDOWN || event.type == SDL_KEYUP;
}

/// The key as the command table names it. Signs are left to `sign_name`, for they move about from
/// one keyboard layout to the next.
std::optional<std::string> key_name(const SDL_KeyboardEvent& event) {
    SDL_Keycode key = event.keysym.sym;
    const SDL_Scancode place = event.keysym.scancode;
    // On a layout without Latin letters, a key stands for the letter it has on an English one.
    if (key > 0x7F && place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_Z) {
        key = SDLK_a + (place - SDL_SCANCODE_A);
    }
    const bool ctrl = (event.keysym.mod & command_keys) != 0;
    const bool letter = key >= SDLK_a && key <= SDLK_z;
    const bool repeats = ctrl && key == SDLK_z;
    if ((event.repeat != 0 && !repeats) || (event.keysym.mod & KMOD_ALT) != 0) return std::nullopt;
    if (!letter && key > SDLK_SPACE && key < SDLK_DELETE) return std::nullopt;
    const bool shift = ctrl && (event.keysym.mod & KMOD_SHIFT) != 0;
    return std::string(ctrl ? "Ctrl+" : "") + (shift ? "Shift+" : "") + SDL_GetKeyName(key);
}

std::optional<std::string> sign_name(const std::string& typed) {
    if (typed == "=") return "+";
    if (typed == "?" || typed == "." || typed == "+" || typed == "-") return typed;
    return std::nullopt;
}

}  // namespace

void Events::wake() {
    if (waking_.exchange(true)) return;
    SDL_Event event{};
    event.type = SDL_USEREVENT;
    if (SDL_PushEvent(&event) != 1) waking_ = false;
}

void Events::wait(std::optional<double> seconds) {
    if (!seconds) {
        SDL_WaitEvent(nullptr);
    } else if (*seconds > 0) {
        SDL_WaitEventTimeout(nullptr, static_cast<int>(std::ceil(*seconds * 1000)));
    }
}

Happenings Events::take() {
    Happenings happenings;
    user_acted_ = false;
    bool moved = false;
    SDL_PumpEvents();
    SDL_Event event;
    while (SDL_PeepEvents(&event, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) == 1) {
        // A control must see the mouse arrive before it is pressed, and move before it is let go.
        if (moved && is_press_or_release(event)) break;
        SDL_PeepEvents(&event, 1, SDL_GETEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT);
        ImGui_ImplSDL2_ProcessEvent(&event);
        handle(event, happenings);
        moved = moved || event.type == SDL_MOUSEMOTION;
        if (is_press_or_release(event)) break;
    }
    return happenings;
}

void Events::move_mouse(int x, int y) {
    input_.mouse = ImVec2(float(x), float(y)) * window_.pixels_per_point();
}

void Events::handle(const SDL_Event& event, Happenings& happenings) {
    std::optional<std::string> key;
    switch (event.type) {
        case SDL_USEREVENT:
            waking_ = false;
            return;
        case SDL_QUIT:
            quit_asked_ = true;
            return;
        case SDL_WINDOWEVENT:
            if (event.window.event == SDL_WINDOWEVENT_LEAVE &&
                input_.buttons == InputState{}.buttons) {
                input_.mouse = InputState{}.mouse;
            }
            break;
        case SDL_MOUSEMOTION:
            move_mouse(event.motion.x, event.motion.y);
            break;
        case SDL_MOUSEBUTTONDOWN:
        case SDL_MOUSEBUTTONUP:
            if (event.button.button > SDL_BUTTON_RIGHT) return;
            move_mouse(event.button.x, event.button.y);
            toolkit().double_clicked = event.button.clicks == 2;
            input_.buttons[event.button.button == SDL_BUTTON_LEFT    ? 0
                           : event.button.button == SDL_BUTTON_RIGHT ? 1
                                                                     : 2] =
                event.type == SDL_MOUSEBUTTONDOWN;
            break;
        case SDL_KEYDOWN:
        case SDL_KEYUP:
            input_.ctrl = (event.key.keysym.mod & KMOD_CTRL) != 0;
            input_.shift = (event.key.keysym.mod & KMOD_SHIFT) != 0;
            if (event.type == SDL_KEYDOWN) key = key_name(event.key);
            if (event.type == SDL_KEYUP && event.key.keysym.sym == SDLK_PAUSE) ++markers_;
            break;
        case SDL_TEXTINPUT:
            key = sign_name(event.text.text);
            break;
        case SDL_DROPFILE:
        case SDL_DROPTEXT:
            happenings.dropped_files.push_back(path_from(event.drop.file));
            SDL_free(event.drop.file);
            break;
        case SDL_MOUSEWHEEL:
            break;
        default:
            return;
    }
    if (key) happenings.keys.push_back(*key);
    user_acted_ = true;
}

}  // namespace halfway
