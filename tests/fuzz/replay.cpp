// Stands in for libFuzzer in an ordinary build: runs a target once on each file named.
#include "core/io/text.hpp"
#include "tests/fuzz/fuzz.hpp"

int main(int argc, char** argv) {
    halfway::require(argc > 1, "there is an input");
    for (const char* name : std::span(argv + 1, argv + argc)) {
        std::fprintf(stderr, "%s\n", name);
        std::ifstream file = halfway::open_for_reading(name);
        const std::string bytes = halfway::read_bytes(file, name);
        LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    }
}
