// Small tools for the words in files and messages. Unlike <cctype>, they ignore the locale.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace halfway {

constexpr bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

constexpr bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Without the white space at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// Changes only A to Z.
std::string lowercase(std::string_view text);

/// Takes the first word off `text`. Spaces, tabs and commas part words. Empty if none is left.
std::string_view take_word(std::string_view& text);

/// Whether a comma stands right between two digits.
bool has_comma_in_number(std::string_view text);

/// At most `bytes` long, and not cut inside a UTF-8 character.
std::string_view shortened(std::string_view text, std::size_t bytes);

/// The user's text as a message shows it: in quotes, short, and free of control characters.
std::string in_quotes(std::string_view text);

/// The one of `known` that takes the fewest keystrokes to turn `word` into.
std::string_view nearest_word(std::string_view word, std::span<const std::string_view> known);

/// Safe as part of a file's name on any system, and never empty: "My fern!" gives "my-fern".
std::string file_stem_for(std::string_view title);

}  // namespace halfway
