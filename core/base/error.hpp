// The failures that callers tell apart. Any other is a plain std::exception.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace halfway {

/// Something the user gave is wrong. The message names the cause, and the way out if there is one.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message) : std::runtime_error(message) {}

    /// Blames a scene key such as "jump.ratio", which then opens the message.
    InputError(std::string key, const std::string& cause)
        : std::runtime_error(key + ": " + cause), key_(std::move(key)) {}

    /// Empty when no single key is at fault.
    [[nodiscard]] const std::string& key() const { return key_; }

private:
    std::string key_;
};

/// Long work was asked to stop, and did.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

}  // namespace halfway
