#pragma once

#include <memory>
#include <stop_token>

namespace halfway {

/// While one lives, Ctrl+C or a polite kill requests a stop, so that work can unwind and tidy up.
/// When it dies, the signal that it held back ends the program. A second signal ends it at once.
/// Make it before the files that it protects, and only one at a time.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();
    Interrupt(const Interrupt&) = delete;
    Interrupt& operator=(const Interrupt&) = delete;

    [[nodiscard]] std::stop_token token() const;

private:
    class Impl;
    std::unique_ptr<Impl> impl_;
};

/// Makes a write past `ulimit -f` fail as on a full disk, instead of killing the program.
void survive_file_size_limit();

}  // namespace halfway
