// What the computer has: cores and memory.
#pragma once

#include <cstddef>

namespace halfway {

/// The cores that this process may use. At least 1.
int core_count();

/// The bytes that this process could still take without swapping or passing a limit set on it.
std::size_t available_memory();

/// Zeroed memory straight from the system, in huge pages where it has them: scattered writes to a
/// large picture otherwise spend their time translating addresses.
class Pages {
public:
    /// Throws std::bad_alloc.
    explicit Pages(std::size_t bytes);
    ~Pages();
    Pages(const Pages&) = delete;
    Pages& operator=(const Pages&) = delete;

    [[nodiscard]] void* data() const { return data_; }

private:
    std::size_t mapped_bytes_;
    void* mapping_;
    void* data_;
};

}  // namespace halfway
