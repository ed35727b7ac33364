#include "core/edit/pace.hpp"

#include <doctest/doctest.h>

#include "core/render/worker.hpp"

namespace halfway {
namespace {

constexpr double tick = 1.0 / 64;

TEST_CASE("the ramp goes from single dots to full speed in two seconds") {
    Pace pace;
    pace.emerge();
    std::uint64_t allowance = pace.advance(0, 0).allowance;
    CHECK(allowance == 1);
    for (int frame = 1; frame < 128; ++frame) {
        const std::uint64_t next = pace.advance(tick, allowance).allowance;
        CHECK(next >= allowance);
        CHECK(next <= 2 * allowance);
        allowance = next;
    }
    CHECK(pace.advance(tick, allowance).allowance == all_marks);
    CHECK_FALSE(pace.next_due());
}

TEST_CASE("a set pace is kept, by single jumps when slow and by allowance when fast") {
    for (const double rate : {1.0, 48.0, 64'000.0}) {
        Pace pace;
        pace.set_rate(rate);
        std::uint64_t marks = 0;
        for (int frame = 0; frame < 640; ++frame) {
            const Pace::Due due = pace.advance(tick, marks);
            marks = std::max(marks + due.jumps, due.allowance);
        }
        CHECK(double(marks) == 10 * rate);
    }
}

TEST_CASE("an edit goes at full speed, and shows its shape even when paused") {
    Pace pace;
    pace.set_rate(1);
    pace.rush();
    CHECK(pace.advance(tick, 0).allowance == all_marks);
    pace.set_paused(true);
    CHECK(pace.advance(tick, 0).allowance == 1'000'000);
}

TEST_CASE("a pause holds the ramp where it is") {
    Pace pace;
    pace.emerge();
    const std::uint64_t allowance = pace.advance(0.25, 0).allowance;
    pace.set_paused(true);
    CHECK(pace.advance(60, 0).allowance == allowance);
    CHECK_FALSE(pace.next_due());
}

}  // namespace
}  // namespace halfway
