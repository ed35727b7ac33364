// The text of --help.
#pragma once

#include <span>
#include <string>

#include "app/command.hpp"

namespace halfway {

/// "--output" for "-o,--output".
std::string long_name(const Option& option);

std::string program_help(const Usage& main, std::span<const Usage> subcommands);
std::string subcommand_help(const Usage& usage);

}  // namespace halfway
