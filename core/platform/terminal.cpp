#include "core/platform/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

namespace halfway {

std::optional<int> terminal_columns() {
    if (::isatty(STDERR_FILENO) == 0) return std::nullopt;
    winsize size{};
    const bool known = ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    return known ? size.ws_col : 80;
}

}  // namespace halfway
