#pragma once

#include <optional>

namespace halfway {

/// The width of the terminal that standard error shows on. Nothing if it goes to a file or pipe.
std::optional<int> terminal_columns();

}  // namespace halfway
