// What a subcommand tells the command line, which spares it from compiling the parser.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace halfway {

struct Option {
    std::string names;  ///< "-o,--output", or a bare word such as "SCENE" for a positional one.
    std::string value;  ///< What the help calls its value. Empty for a flag that takes none.
    std::string help;
    /// Called with each value given. The option's name is put before an InputError's message.
    std::function<void(const std::string&)> take;
    bool required = false;
    bool repeatable = false;
};

struct Usage {
    std::string name;
    std::string summary;
    std::vector<Option> options;
    std::vector<std::string> examples;  ///< Whole command lines.
};

class Command {
public:
    virtual ~Command() = default;

    /// Its options store their values in this object.
    virtual Usage usage() = 0;

    /// Fails by throwing: an InputError exits 2, and anything else 1.
    virtual void run() = 0;
};

}  // namespace halfway
