#pragma once

#include <algorithm>
#include <chrono>
#include <ctime>

namespace halfway {

/// By the clock on the wall.
template <class Work>
double seconds_for(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Processor time. For one thread it is the same as the wall's, less what other programs took.
template <class Work>
double processor_seconds_for(const Work& work) {
    const std::clock_t start = std::clock();
    work();
    return double(std::clock() - start) / CLOCKS_PER_SEC;
}

/// The least of several measurements, since noise only ever adds time.
template <class Measure>
double best_of(int runs, const Measure& measure) {
    double best = measure();
    for (int run = 1; run < runs; ++run) best = std::min(best, measure());
    return best;
}

}  // namespace halfway
