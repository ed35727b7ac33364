// The kernels that turn points into marks.
#pragma once

#include <array>
#include <string>

#include "core/base/size.hpp"
#include "core/sampling/simd/batches.hpp"

namespace halfway {

/// Where a batch of points goes in the picture, and how it is painted.
struct Placement {
    /// The factors of x, y and z, then a constant.
    using Form = std::array<float, 4>;

    bool spatial = false;
    /// The column times w, the row times w, the depth, and w.
    std::array<Form, 4> to_picture{};
    Rows rows;  ///< Marks in other rows are dropped.

    /// If set, the paint is the length of the vector that `gauge` gives, in shades.
    bool gauged = false;
    std::array<Form, 3> gauge{};
    /// Otherwise it is base + (the point's own >> shift & mask).
    Paint base = 0;
    int shift = 0;
    Paint mask = ~0;
};

/// How pixels are numbered: the bin of a pixel is (row - rows.first) * stride + column.
struct Grid {
    int width = 0;
    Rows rows;
    int stride = 0;
};

/// Appends a mark for each point that lands in the grid.
void project(PointRange points, const Placement& placement, const Grid& grid, Marks& marks);

/// Replaces `selected` with the marks whose bins are from `first` up to, but without, `end`.
void select(const Marks& marks, int first, int end, bool with_depth, Marks& selected);

/// The name of the instruction set that the kernels use on this machine.
std::string instruction_set();

}  // namespace halfway
