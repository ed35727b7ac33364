// The one place where the bytes of a text file become text, and the tools that all readers share.
#pragma once

#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/error.hpp"

namespace halfway {

/// Throws an InputError that says why, if the file cannot be read.
std::ifstream open_for_reading(const std::filesystem::path& path);

/// The rest of `stream`, or just enough of it for `decode_text` to refuse.
std::string read_bytes(std::istream& stream, const std::string& source);

/// Gives UTF-8 with "\n" line endings, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line
/// ending, up to a Ctrl-Z. Throws an InputError if the bytes are too many, or are not text.
std::string decode_text(std::string_view bytes, const std::string& source);

/// Reads and decodes a file.
std::string read_text(const std::filesystem::path& path);

/// Keeps what is UTF-8, and takes every other byte as Windows-1252.
std::string as_utf8(std::string_view bytes);

/// "source, line 7: cause". It leaves out an empty source, and line 0.
std::string message_at(const std::string& source, int line, const std::string& cause);

/// Steps through decoded text.
class Lines {
public:
    explicit Lines(std::string_view text) : rest_(text) {}

    std::optional<std::string_view> next();

    /// Of the line that `next` gave last, from 1.
    [[nodiscard]] int number() const { return number_; }

private:
    std::string_view rest_;
    int number_ = 0;
};

/// Counts from 1. Empty if there is no such line.
std::string_view line_of(std::string_view text, int number);

}  // namespace halfway
